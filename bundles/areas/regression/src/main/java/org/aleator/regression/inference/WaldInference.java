package org.aleator.regression.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.result.Estimates;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.jspecify.annotations.Nullable;

/** Tests and intervals for coefficients, from their standard errors. */
public final class WaldInference {
  private WaldInference() {}

  /** With t tests and intervals, or normal ones if the degrees of freedom are infinite. */
  public static CoefficientTable table(
      List<String> names, double[] estimate, double[] se, double df, double level, Run run) {
    double[] ratio = DesignColumns.tabulate(se.length, j -> estimate[j] / se[j]);
    if (df == 0) {
      run.warn(
          "There are as many coefficients as rows, so the fit is exact and has no standard errors.");
    }
    Distribution law = reference(Math.max(1, df), run);
    double[] p =
        Arrays.stream(ratio)
            .map(
                value ->
                    Double.isNaN(value)
                        ? value
                        : Double.isInfinite(value) ? 0 : 2 * law.survival(Math.abs(value)))
            .toArray();
    return new CoefficientTable(
        Estimates.of(names, estimate).se(se).tests(ratio, p).waldIntervals(law, level).table(),
        Optional.of(df));
  }

  static Distribution reference(double df, Run run) {
    return Double.isFinite(df)
        ? run.use(Family.class, "student_t").of(df, 0, 1)
        : run.use(Family.class, "normal").of(0, 1);
  }

  /** The upper tail of the F law, by way of the beta. */
  public static double upperF(double f, double above, double below, Run run) {
    return Double.isNaN(f) || above == 0 || below == 0
        ? Double.NaN
        : run.use(Family.class, "beta").of(below / 2, above / 2).cdf(below / (below + above * f));
  }

  /** Null for NaN, as a result shows what is undefined. */
  public static @Nullable Double defined(double value) {
    return Double.isNaN(value) ? null : value;
  }

  /** Names the columns that are not kept, in a warning too. */
  public static Optional<List<String>> aliased(List<String> names, int[] kept, Run run) {
    if (kept.length == names.size()) {
      return Optional.empty();
    }
    List<String> aliased =
        IntStream.range(0, names.size())
            .filter(j -> Arrays.binarySearch(kept, j) < 0)
            .mapToObj(names::get)
            .toList();
    run.warn(
        "Not estimable, being collinear with earlier columns (aliased): "
            + String.join(", ", aliased)
            + ".");
    return Optional.of(aliased);
  }

  /** Warns if residuals of this size are no more than the rounding of the response. */
  public static void warnIfExact(double scale, ModelFrame design, Run run) {
    double[] y = design.y();
    // Most fits are far from exact, which one pass shows. A median is not swayed by a wild
    // response.
    if (scale <= 1e-11 * Vectors.largest(y)) {
      double[] sorted = Arrays.stream(y).sorted().toArray();
      double middle = Order.quantile(sorted, 0.5);
      double spread = Order.quantile(sorted, 0.75) - Order.quantile(sorted, 0.25);
      double size = middle == 0 && spread == 0 ? Vectors.largest(y) : Math.abs(middle);
      if (scale <= 2e-14 * size + 1e-11 * spread) {
        run.warn(
            "The fit is essentially perfect: the scale of the residuals is zero but for rounding, so standard errors and tests mean nothing.");
      }
    }
  }
}
