package org.aleator.mcmc.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.aleator.api.mcmc.Metric;
import org.aleator.kernels.Vectors;

/**
 * The limited-memory BFGS estimate of an inverse Hessian, by a factor. Each update multiplies the
 * factor by I + s v', after Brodlie, Gourlay and Greenstadt (1973), so drawing from the normal law
 * of this covariance needs no decomposition.
 */
final class InverseHessian implements Metric {
  /** A step, and the fall of the log density's gradient along it. */
  record Secant(double[] step, double[] change) {}

  /** I + s v', and its determinant. */
  private record Update(double[] s, double[] v, double determinant) {}

  private final double[] scales;
  private final List<Update> updates = new ArrayList<>();
  private final double[] work;

  /** From a diagonal, and secants of positive curvature with the oldest first. */
  InverseHessian(double[] diagonal, Collection<Secant> secants) {
    scales = Arrays.stream(diagonal).map(Math::sqrt).toArray();
    work = new double[scales.length];
    for (Secant secant : secants) {
      double[] s = secant.step();
      double[] pull = solve(s);
      double rho = 1 / Vectors.dot(s, secant.change());
      double length = Vectors.dot(s, pull);
      double determinant = Math.sqrt(rho * length);
      if (determinant > 0 && Double.isFinite(determinant)) {
        updates.add(
            new Update(
                s,
                Vectors.plus(Vectors.scaled(determinant / length, pull), -rho, secant.change()),
                determinant));
      }
    }
  }

  /** The Hessian times a vector. */
  double[] solve(double[] vector) {
    double[] x = vector.clone();
    for (int k = updates.size() - 1; k >= 0; k--) {
      Update update = updates.get(k);
      Vectors.axpy(
          -Vectors.dot(update.v(), x) / update.determinant(), update.s(), 0, x, 0, x.length);
    }
    Arrays.setAll(x, i -> x[i] / (scales[i] * scales[i]));
    for (Update update : updates) {
      Vectors.axpy(
          -Vectors.dot(update.s(), x) / update.determinant(), update.v(), 0, x, 0, x.length);
    }
    return x;
  }

  /** The inverse Hessian times a gradient, which is the quasi-Newton step. */
  double[] times(double[] gradient) {
    double[] half = new double[gradient.length];
    double[] whole = new double[gradient.length];
    addTransposedProduct(1, gradient, half);
    addProduct(1, half, whole);
    return whole;
  }

  double logRootDeterminant() {
    return Arrays.stream(scales).map(Math::log).sum()
        + updates.stream().mapToDouble(update -> Math.log(update.determinant())).sum();
  }

  @Override
  public void addProduct(double a, double[] z, double[] x) {
    for (int i = 0; i < work.length; i++) {
      work[i] = scales[i] * z[i];
    }
    for (Update update : updates) {
      Vectors.axpy(Vectors.dot(update.v(), work), update.s(), 0, work, 0, work.length);
    }
    Vectors.axpy(a, work, 0, x, 0, work.length);
  }

  @Override
  public void addTransposedProduct(double a, double[] g, double[] p) {
    System.arraycopy(g, 0, work, 0, work.length);
    for (int k = updates.size() - 1; k >= 0; k--) {
      Update update = updates.get(k);
      Vectors.axpy(Vectors.dot(update.s(), work), update.v(), 0, work, 0, work.length);
    }
    for (int i = 0; i < work.length; i++) {
      p[i] += a * scales[i] * work[i];
    }
  }

  @Override
  public double[] variances() {
    return NormalApproximation.variances(this, scales.length);
  }
}
