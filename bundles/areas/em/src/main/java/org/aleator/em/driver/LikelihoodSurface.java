package org.aleator.em.driver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;

/**
 * Derivatives by central differences, with steps fitted to the curvature so that units do not
 * matter. A coordinate whose step is 0 is held fixed.
 */
public record LikelihoodSurface(MultivariateFunction f, double[] x, double[] steps) {
  /** About how many steps make a standard error. */
  static final int STEPS_AN_ERROR = 100;

  /**
   * Finds steps over which f bends by about 0.0001: a hundredth of a standard error. Coordinates
   * where it cannot bend by the given share of that are held.
   */
  static LikelihoodSurface of(MultivariateFunction f, double[] x, double least) {
    double centre = f.value(x);
    double target = Math.max(1e-4, 1e-9 * Math.abs(centre));
    double[] steps = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double h = x[i] == 0 ? 1e-4 : 1e-3 * Math.abs(x[i]);
      double wall = Double.POSITIVE_INFINITY;
      for (int attempt = 0; attempt < 24 && h < wall; attempt++) {
        double bend =
            Math.abs(f.value(moved(x, i, h)) + f.value(moved(x, i, -h)) - 2 * centre) / target;
        if (!Double.isFinite(bend)) {
          wall = h / 2;
          h /= 4;
          continue;
        }
        steps[i] = bend >= least ? h : 0;
        if (bend > 0.25 && bend < 4) {
          break;
        }
        h *= Math.min(30, 1 / Math.sqrt(bend));
      }
    }
    return new LikelihoodSurface(f, x, steps);
  }

  /** A copy of x with one coordinate moved. */
  public static double[] moved(double[] x, int i, double by) {
    double[] y = x.clone();
    y[i] += by;
    return y;
  }

  /** The derivative of a vector along each coordinate. */
  public static double[][] slopes(Function<double[], double[]> g, double[] x, double[] steps) {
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

  /** The function, with NaN outside the model's parameter space. */
  static MultivariateFunction within(LatentModel model, MultivariateFunction f) {
    return theta -> model.admits(theta) ? f.value(theta) : Double.NaN;
  }

  LikelihoodSurface with(MultivariateFunction other) {
    return new LikelihoodSurface(other, x, steps);
  }

  int[] free() {
    return IntStream.range(0, x.length).filter(i -> steps[i] > 0).toArray();
  }

  /** By the five-point rule. */
  double[] gradient() {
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

  /** Minus the Hessian. */
  Matrix information() {
    int p = x.length;
    double[] a = new double[p * p];
    for (int i : free()) {
      for (int j : free()) {
        if (j <= i) {
          double h = steps[i] / 2;
          double k = steps[j] / 2;
          double[] up = moved(x, i, h);
          double[] down = moved(x, i, -h);
          a[i * p + j] =
              (f.value(moved(up, j, -k))
                      - f.value(moved(up, j, k))
                      + f.value(moved(down, j, k))
                      - f.value(moved(down, j, -k)))
                  / (4 * h * k);
          a[j * p + i] = a[i * p + j];
        }
      }
    }
    return Matrix.wrap(p, p, a);
  }

  /**
   * The inverse over the free coordinates, with zeros for the others; empty unless the matrix is
   * positive definite there.
   */
  Optional<Matrix> inverse(Matrix a, Run run) {
    int[] free = free();
    Matrix scaled =
        Matrix.tabulate(
            free.length,
            free.length,
            (i, j) ->
                (a.get(free[i], free[j]) + a.get(free[j], free[i]))
                    / 2
                    * (steps[free[i]] * steps[free[j]]));
    if (free.length == 0 || !Arrays.stream(scaled.values()).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    Cholesky factor = run.use(CholeskyMethod.class).factor(scaled, run);
    // A pivot this small is the noise of the differences: the model is not identified.
    if (!factor.verdict().isOk()
        || IntStream.range(0, free.length)
            .anyMatch(i -> Math.pow(factor.lower().get(i, i), 2) < 1e-6 * scaled.get(i, i))) {
      return Optional.empty();
    }
    Matrix inverse = factor.inverse();
    return Optional.of(
        Matrix.tabulate(
            x.length,
            x.length,
            (i, j) ->
                steps[i] == 0 || steps[j] == 0
                    ? 0
                    : inverse.get(Arrays.binarySearch(free, i), Arrays.binarySearch(free, j))
                        * steps[i]
                        * steps[j]));
  }
}
