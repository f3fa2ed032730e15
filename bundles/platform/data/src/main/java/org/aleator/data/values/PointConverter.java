package org.aleator.data.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.osgi.service.component.annotations.Component;

/** Reads named numbers. A vector x gives the names {@code x[1]}, {@code x[2]} and so on. */
@Component
@Algorithm(name = "point", summary = "Named numbers, written a=1,b=2")
public final class PointConverter implements Converter {
  @Override
  public Object convert(Object given, Run run) {
    List<String> names = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    ConstantsConverter.assignments(List.of(given), run)
        .forEach(
            (name, value) -> {
              if (value instanceof Double number) {
                names.add(name);
                values.add(number);
              } else if (value instanceof double[] vector) {
                IntStream.rangeClosed(1, vector.length)
                    .forEach(i -> names.add(name + "[" + i + "]"));
                Arrays.stream(vector).forEach(values);
              } else {
                throw new InputException(name + " must be a number or a vector, not a matrix.");
              }
            });
    return Point.of(names, values.build().toArray());
  }
}
