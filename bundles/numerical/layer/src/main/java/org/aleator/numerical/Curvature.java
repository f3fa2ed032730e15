package org.aleator.numerical;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerical.Information;
import org.aleator.kernels.Vectors;

/**
 * The information matrix of a likelihood at its maximum, and the covariance that it implies. It is
 * judged with a unit diagonal, so that units cannot make it look singular.
 */
public final class Curvature implements Information {
  /** A share of a parameter's information that an exact matrix cannot tell from none. */
  public static final double EXACT = 1e-14;

  /** The same for a matrix of differences, whose noise is greater. */
  public static final double DIFFERENCED = 1e-6;

  private final int dimension;
  private final int[] free;
  private final double[] units;
  private final double[] lower;

  private Curvature(int dimension, int[] free, double[] units, double[] lower) {
    this.dimension = dimension;
    this.free = free;
    this.units = units;
    this.lower = lower;
  }

  /**
   * Of minus a log-likelihood, at its minimum: by the function's own Hessian if it brings one, and
   * otherwise by differences whose steps are fitted there. Empty unless it is positive definite.
   */
  public static Optional<Curvature> ofLoss(MultivariateFunction loss, double[] x) {
    return at(loss, 1, x);
  }

  /** The same, of a log-likelihood or a log density at its maximum. */
  public static Optional<Curvature> ofLogDensity(MultivariateFunction logDensity, double[] x) {
    return at(logDensity, -1, x);
  }

  private static Optional<Curvature> at(MultivariateFunction f, double sign, double[] x) {
    return of(
        Matrix.wrap(x.length, x.length, Vectors.scaled(sign, hessian(f, x).values())), noise(f));
  }

  /**
   * The function's own Hessian if it brings one, and otherwise differences whose steps are fitted
   * at the point.
   */
  public static Matrix hessian(MultivariateFunction f, double[] x) {
    int n = x.length;
    if (brings(f, "hessian")) {
      double[] hessian = new double[Matrix.size(n, n)];
      f.hessian(x, hessian);
      return Matrix.wrap(n, n, hessian);
    }
    DifferenceSteps steps = DifferenceSteps.fitted(f, x, 1e-3);
    return brings(f, "gradient") ? Matrix.wrap(n, n, fromGradients(steps)) : steps.hessian();
  }

  /** The share of information that {@link #hessian} cannot tell from none, for this function. */
  public static double noise(MultivariateFunction f) {
    return brings(f, "hessian") ? EXACT : DIFFERENCED;
  }

  private static boolean brings(MultivariateFunction f, String derivative) {
    try {
      return f.getClass().getMethod(derivative, double[].class, double[].class).getDeclaringClass()
          != MultivariateFunction.class;
    } catch (NoSuchMethodException e) {
      throw new LinkageError("A function has no " + derivative, e);
    }
  }

  private static double[] fromGradients(DifferenceSteps steps) {
    return Matrix.of(
            steps.slopes(
                at -> {
                  double[] gradient = new double[at.length];
                  steps.f().gradient(at, gradient);
                  return gradient;
                }))
        .values();
  }

  /**
   * Of an information matrix. Empty unless every parameter keeps more than the negligible share of
   * its own.
   */
  public static Optional<Curvature> of(Matrix information, double negligible) {
    return of(information, IntStream.range(0, information.rows()).toArray(), negligible);
  }

  /** The same over some parameters. The others are held, and get no variance. */
  public static Optional<Curvature> of(Matrix information, int[] free, double negligible) {
    int m = free.length;
    double[] units =
        Arrays.stream(free).mapToDouble(i -> 1 / Math.sqrt(information.get(i, i))).toArray();
    Matrix scaled =
        Matrix.tabulate(
            m,
            m,
            (i, j) ->
                (information.get(free[i], free[j]) / 2 + information.get(free[j], free[i]) / 2)
                    * units[i]
                    * units[j]);
    return SmallCholesky.definite(scaled.values(), m, negligible)
        .filter(lower -> m > 0)
        .map(lower -> new Curvature(information.rows(), free, units, lower));
  }

  @Override
  public Matrix covariance() {
    int m = free.length;
    double[] inverse = SmallCholesky.inverse(lower, m);
    double[] all = new double[dimension * dimension];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) {
        all[free[i] * dimension + free[j]] = inverse[i * m + j] * (units[i] * units[j]);
      }
    }
    return Matrix.wrap(dimension, dimension, all);
  }

  @Override
  public Matrix covariance(Matrix jacobian) {
    double[][] rows = new double[jacobian.rows()][];
    Arrays.setAll(rows, i -> SmallCholesky.forward(lower, scaled(jacobian.row(i)), free.length));
    return Matrix.tabulate(rows.length, rows.length, (i, j) -> Vectors.dot(rows[i], rows[j]));
  }

  private double[] scaled(double[] gradient) {
    return IntStream.range(0, free.length).mapToDouble(k -> gradient[free[k]] * units[k]).toArray();
  }

  /** The roots of a covariance's diagonal. */
  public static double[] standardErrors(Matrix covariance) {
    return Arrays.stream(covariance.diagonal()).map(Math::sqrt).toArray();
  }

  @Override
  public double[] solve(double[] gradient) {
    double[] solved = SmallCholesky.solve(lower, scaled(gradient), free.length);
    double[] step = new double[dimension];
    for (int k = 0; k < free.length; k++) {
      step[free[k]] = solved[k] * units[k];
    }
    return step;
  }

  @Override
  public double logDeterminant() {
    return 2
        * (SmallCholesky.logRootDeterminant(lower, free.length)
            - Arrays.stream(units).map(Math::log).sum());
  }
}
