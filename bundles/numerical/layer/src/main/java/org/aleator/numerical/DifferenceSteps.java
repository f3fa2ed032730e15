package org.aleator.numerical;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;

/**
 * Derivatives by central differences, with steps that are fitted to the function's curvature at the
 * point. Neither the units nor the place where a search began can then change them.
 *
 * @param f a function on the scale of a log-likelihood, with NaN outside its domain
 * @param x the point
 * @param steps each about a hundredth of a standard error; a coordinate whose step is 0 is held
 */
public record DifferenceSteps(MultivariateFunction f, double[] x, double[] steps) {
  /** About how many steps make a standard error. */
  public static final int STEPS_AN_ERROR = 100;

  /**
   * Finds steps over which f bends by about 0.0001. A coordinate along which it cannot bend by the
   * given share of that, inside its domain, is held.
   */
  public static DifferenceSteps fitted(MultivariateFunction f, double[] x, double leastShare) {
    double centre = f.value(x);
    double target = Math.max(1e-4, 1e-9 * Math.abs(centre));
    double[] steps = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double h = x[i] == 0 ? 1e-4 : 1e-3 * Math.abs(x[i]);
      double wall = Double.POSITIVE_INFINITY;
      for (int attempt = 0; attempt < 40 && h < wall; attempt++) {
        // Half a step must be exact, also where x is so large that sums with it are rounded.
        h = 2 * Math.max((x[i] + h / 2) - x[i], Math.ulp(x[i]));
        double bend =
            Math.abs(f.value(moved(x, i, h)) + f.value(moved(x, i, -h)) - 2 * centre) / target;
        if (!Double.isFinite(bend)) {
          wall = h / 2;
          h /= 4;
          continue;
        }
        steps[i] = bend >= leastShare ? h : 0;
        if (bend > 0.25 && bend < 4) {
          break;
        }
        h *= Math.max(1e-3, Math.min(30, 1 / Math.sqrt(bend)));
      }
    }
    return new DifferenceSteps(f, x, steps);
  }

  /** A copy of x with one coordinate moved. */
  public static double[] moved(double[] x, int i, double by) {
    double[] y = x.clone();
    y[i] += by;
    return y;
  }

  /** The same point and steps, for another function. */
  public DifferenceSteps with(MultivariateFunction other) {
    return new DifferenceSteps(other, x, steps);
  }

  /** The coordinates that are not held. */
  public int[] free() {
    return IntStream.range(0, x.length).filter(i -> steps[i] > 0).toArray();
  }

  /** The derivative of a vector along each coordinate. */
  public double[][] slopes(UnaryOperator<double[]> g) {
    return slopes(g, x, steps);
  }

  /** The same, at a point and with steps that were fitted before. */
  public static double[][] slopes(UnaryOperator<double[]> g, double[] x, double[] steps) {
    double[][] slopes = new double[x.length][];
    for (int i = 0; i < x.length; i++) {
      double h = steps[i];
      double[] up = g.apply(moved(x, i, h));
      double[] down = g.apply(moved(x, i, -h));
      slopes[i] =
          IntStream.range(0, up.length)
              .mapToDouble(j -> h == 0 ? 0 : (up[j] - down[j]) / (2 * h))
              .toArray();
    }
    return slopes;
  }

  /** By the five-point rule. */
  public double[] gradient() {
    return IntStream.range(0, x.length)
        .mapToDouble(
            i ->
                steps[i] == 0
                    ? 0
                    : (8 * rise(i, steps[i] / 2) - rise(i, steps[i])) / (6 * steps[i]))
        .toArray();
  }

  private double rise(int i, double h) {
    return f.value(moved(x, i, h)) - f.value(moved(x, i, -h));
  }

  /** From values alone. */
  public Matrix hessian() {
    int p = x.length;
    double[] a = new double[p * p];
    int[] free = free();
    for (int i : free) {
      double h = steps[i] / 2;
      double[] up = moved(x, i, h);
      double[] down = moved(x, i, -h);
      for (int j : free) {
        if (j <= i) {
          double k = steps[j] / 2;
          double across = f.value(moved(up, j, k)) - f.value(moved(up, j, -k));
          double back = f.value(moved(down, j, k)) - f.value(moved(down, j, -k));
          a[i * p + j] = (across - back) / (4 * h * k);
          a[j * p + i] = a[i * p + j];
        }
      }
    }
    return Matrix.wrap(p, p, a);
  }
}
