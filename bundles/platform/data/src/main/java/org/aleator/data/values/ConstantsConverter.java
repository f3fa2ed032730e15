package org.aleator.data.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Reads the constants of {@code --let}. */
@Component
@Algorithm(
    name = "constants",
    summary = "Named numbers, vectors and matrices, written a=1,b=[1,2],c=file.csv")
public final class ConstantsConverter implements Converter {
  @Override
  public Object convert(Object given, Run run) {
    List<?> all = (List<?>) given;
    if (all.size() == 1 && all.get(0) instanceof Scope whole) {
      return whole;
    }
    Scope scope = Scope.empty();
    for (Map.Entry<String, Object> constant : assignments(all, run).entrySet()) {
      if (constant.getValue() instanceof Double number) {
        scope = scope.with(constant.getKey(), number);
      } else if (constant.getValue() instanceof double[] vector) {
        scope = scope.with(constant.getKey(), vector);
      } else {
        scope = scope.with(constant.getKey(), (Matrix) constant.getValue());
      }
    }
    return scope;
  }

  /** The values by name, from text, points, maps and fields. */
  static Map<String, Object> assignments(List<?> all, Run run) {
    Map<String, Object> values = new LinkedHashMap<>();
    BiConsumer<Object, @Nullable Object> assign =
        (name, value) -> {
          if (values.put(name.toString(), Literal.read(value == null ? "NA" : value, run))
              != null) {
            throw new InputException(name + " is given twice.");
          }
        };
    for (Object given : all) {
      Object named =
          given instanceof Point
              ? Fields.of(given)
              : given instanceof Scope scope ? scope.constants() : given;
      if (named instanceof Fields fields) {
        fields.asMap().forEach(assign);
      } else if (named instanceof Map<?, ?> map) {
        map.forEach(assign);
      } else {
        for (String part : Literal.split(given.toString())) {
          int equals = part.indexOf('=');
          if (equals < 1 || equals == part.length() - 1) {
            throw new InputException(
                "Write names with their values, as in a=1,b=2, not \"" + part + "\".");
          }
          assign.accept(part.substring(0, equals).strip(), part.substring(equals + 1));
        }
      }
    }
    return values;
  }
}
