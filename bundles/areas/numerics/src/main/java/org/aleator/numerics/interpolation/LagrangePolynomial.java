package org.aleator.numerics.interpolation;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.numerics.Interpolator;
import org.aleator.api.numerics.Knots;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * The one polynomial of least degree, in the modified Lagrange form, which is stable beyond the
 * ends too.
 */
@Component
@Algorithm(
    name = "lagrange",
    summary = "The polynomial through all the points",
    advice = "For a few points, or for Chebyshev points",
    literature = "Berrut and Trefethen (2004)")
public final class LagrangePolynomial implements Interpolator {
  private static final int MOST_POINTS = 500;

  @Override
  public UnivariateFunction through(Knots knots, Run run) {
    double[] x = knots.x();
    if (x.length > MOST_POINTS) {
      throw new InputException(
          "lagrange takes up to " + MOST_POINTS + " points, not " + x.length + ". Use spline.");
    }
    // Gaps in quarters of the range keep their products near 1.
    double unit = (x[x.length - 1] - x[0]) / 4;
    double[] weights =
        IntStream.range(0, x.length).mapToDouble(j -> 1 / gaps(x, x[j], unit)).toArray();
    double lebesgue =
        IntStream.range(1, x.length)
            .mapToDouble(
                i ->
                    Arrays.stream(basis(x, weights, (x[i - 1] + x[i]) / 2, unit))
                        .map(Math::abs)
                        .sum())
            .max()
            .orElse(1);
    if (!(lebesgue < 100)) {
      run.warn(
          String.format(
              Locale.ROOT,
              "Between these points the polynomial magnifies errors in y about %.1e times, and may oscillate. Use spline, or Chebyshev points.",
              lebesgue));
    }
    return at -> Vectors.dot(basis(x, weights, at, unit), knots.y());
  }

  /** The product of the gaps to the knots, but for one that is zero. */
  private static double gaps(double[] x, double at, double unit) {
    return Arrays.stream(x)
        .filter(knot -> knot != at)
        .reduce(1, (product, knot) -> product * ((at - knot) / unit));
  }

  private static double[] basis(double[] x, double[] weights, double at, double unit) {
    if (Arrays.stream(x).anyMatch(knot -> knot == at)) {
      return Arrays.stream(x).map(knot -> knot == at ? 1 : 0).toArray();
    }
    double all = gaps(x, at, unit);
    return IntStream.range(0, x.length)
        .mapToDouble(j -> all * weights[j] / ((at - x[j]) / unit))
        .toArray();
  }
}
