package org.aleator.variates.samples;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.variates.VectorDistribution;

/**
 * The values of a density, a distribution function or a quantile function.
 *
 * @param value a number for one point, and a vector for several
 * @param at the points, if they are single numbers
 */
public record FunctionValues(Object value, @Unlisted Optional<double[]> at) implements Tabulated {
  /** Of a function of one number. */
  public static FunctionValues of(DoubleUnaryOperator f, double[] at, Run run) {
    double[] values = new double[at.length];
    for (int i = 0; i < at.length; i++) {
      run.checkpoint();
      if (Double.isNaN(at[i])) {
        throw new InputException("--at must be a number, not NaN.");
      }
      values[i] = f.applyAsDouble(at[i]);
    }
    return of(values, Optional.of(at));
  }

  /** Of the density of a vector, at one point or at each row of a matrix. */
  public static FunctionValues of(VectorDistribution law, Matrix points, boolean log) {
    int n = law.dimension();
    double[] at = points.values();
    if (at.length != n && points.columns() != n) {
      throw new InputException(
          "--at must have "
              + n
              + " values, or that many in each row, and it has "
              + at.length
              + ".");
    }
    return of(
        IntStream.range(0, at.length / n)
            .mapToDouble(i -> law.logDensity(Arrays.copyOfRange(at, i * n, (i + 1) * n)))
            .map(value -> log ? value : Math.exp(value))
            .toArray(),
        Optional.empty());
  }

  private static FunctionValues of(double[] values, Optional<double[]> at) {
    return new FunctionValues(values.length == 1 ? (Object) values[0] : values, at);
  }

  @Override
  public Tables tables() {
    if (!(value instanceof double[] values)) {
      return Tables.none();
    }
    Table rows = Table.of(Column.of("value", values));
    return Tables.none()
        .shown("rows", at.map(x -> rows.with(Column.of("at", x))).orElse(rows))
        .main("rows");
  }
}
