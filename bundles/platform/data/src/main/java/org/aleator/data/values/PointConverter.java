package org.aleator.data.values;

import java.nio.file.Path;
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
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Reads named numbers. A vector x gives the names {@code x[1]}, {@code x[2]} and so on. */
@Component
@Algorithm(name = "point", summary = "Named numbers, written a=1,b=2 or in a Stan JSON file")
public final class PointConverter implements Converter {
  @Override
  public Object convert(Object given, Run run) {
    List<String> names = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    if ((given instanceof String || given instanceof Path)
        && given.toString().matches("(?i)[^=]*\\.json")) {
      ((Fields) run.use(Converter.class, "document").convert(given.toString(), run))
          .asMap()
          .forEach((name, value) -> flatten(name, "", value, names, values));
      return Point.of(names, values.build().toArray());
    }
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

  /** Nested arrays give names such as {@code x[1,2]}. */
  private static void flatten(
      String name,
      String indexes,
      @Nullable Object value,
      List<String> names,
      DoubleStream.Builder values) {
    if (value instanceof Number number) {
      names.add(indexes.isEmpty() ? name : name + "[" + indexes.substring(1) + "]");
      values.add(number.doubleValue());
    } else if (value instanceof double[] vector) {
      flatten(name, indexes, Arrays.stream(vector).boxed().toList(), names, values);
    } else if (value instanceof List<?> items) {
      IntStream.range(0, items.size())
          .forEach(i -> flatten(name, indexes + "," + (i + 1), items.get(i), names, values));
    } else {
      throw new InputException(name + " must be a number or an array of numbers.");
    }
  }
}
