package org.aleator.api.facade;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;

/** Reads the answers of commands that are plain arrays. */
final class FieldValues {
  private FieldValues() {}

  static Matrix matrix(Result<?> result, String field) {
    Fields fields = result.fields();
    return fields.get(field) instanceof List<?> rows
        ? Matrix.of(
            IntStream.range(0, rows.size())
                .mapToObj(i -> fields.numbers(field, i))
                .toArray(double[][]::new))
        : column(fields.numbers(field));
  }

  static Matrix column(double[] values) {
    return Matrix.wrap(values.length, 1, values.clone());
  }

  /** A point whose one variable is the vector x. */
  static Point vector(double[] values) {
    return Point.of(
        IntStream.rangeClosed(1, values.length).mapToObj(i -> "x[" + i + "]").toList(), values);
  }
}
