package org.aleator.numerics.interpolation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.numerics.Interpolator;
import org.aleator.api.numerics.Knots;
import org.osgi.service.component.annotations.Component;

/**
 * The cubic spline. Its curvatures at the knots solve a tridiagonal system, whose first and last
 * rows are the end conditions.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "spline",
    summary = "The cubic spline",
    advice = "For any number of points",
    literature = "de Boor (1978)")
public record CubicSpline(
    @Option("What holds at the two ends") Ends ends,
    @Option("The curvatures or slopes at the two ends, as [left,right]")
        Optional<double[]> endValues)
    implements Interpolator {
  /** An end condition. Curvature is the second derivative. */
  public enum Ends {
    /** No curvature. */
    NATURAL,
    /** A given curvature. */
    CURVATURE,
    /** The curvature of the neighbouring knot. */
    NEIGHBOR,
    /** A given slope. */
    SLOPE
  }

  /** With the defaults. */
  public CubicSpline() {
    this(Ends.NATURAL, Optional.empty());
  }

  @Override
  public UnivariateFunction through(Knots knots, Run run) {
    boolean needed = ends == Ends.CURVATURE || ends == Ends.SLOPE;
    double[] given = endValues.orElse(new double[2]);
    if (needed != endValues.isPresent()
        || given.length != 2
        || !Double.isFinite(given[0] + given[1])) {
      throw new InputException(
          "--ends curvature and --ends slope need two finite --end-values, as [left,right]; the other ends take none.");
    }
    double[] x = knots.x();
    double[] y = knots.y();
    double[] m = ends == Ends.NEIGHBOR && x.length == 2 ? new double[2] : curvatures(x, y, given);
    return at -> {
      int found = Arrays.binarySearch(x, at);
      int i = Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
      double h = x[i + 1] - x[i];
      double right = (at - x[i]) / h;
      double left = (x[i + 1] - at) / h;
      return left * y[i]
          + right * y[i + 1]
          - left * right * ((1 + left) * m[i] + (1 + right) * m[i + 1]) * h * h / 6;
    };
  }

  private double[] curvatures(double[] x, double[] y, double[] given) {
    int last = x.length - 1;
    double[] slopes =
        IntStream.range(0, last).mapToDouble(i -> (y[i + 1] - y[i]) / (x[i + 1] - x[i])).toArray();
    // An end's row is m + coupling * (its neighbour's m) = a value.
    double coupling = ends == Ends.SLOPE ? 0.5 : ends == Ends.NEIGHBOR ? -1 : 0;
    double[] upper = new double[last];
    double[] m = new double[last + 1];
    upper[0] = coupling;
    m[0] = ends == Ends.SLOPE ? 3 * (slopes[0] - given[0]) / (x[1] - x[0]) : given[0];
    for (int i = 1; i < last; i++) {
      double before = x[i] - x[i - 1];
      double pivot = 2 * (x[i + 1] - x[i - 1]) - before * upper[i - 1];
      upper[i] = (x[i + 1] - x[i]) / pivot;
      m[i] = (6 * (slopes[i] - slopes[i - 1]) - before * m[i - 1]) / pivot;
    }
    double end =
        ends == Ends.SLOPE ? 3 * (given[1] - slopes[last - 1]) / (x[last] - x[last - 1]) : given[1];
    m[last] = (end - coupling * m[last - 1]) / (1 - coupling * upper[last - 1]);
    for (int i = last - 1; i >= 0; i--) {
      m[i] -= upper[i] * m[i + 1];
    }
    return m;
  }
}
