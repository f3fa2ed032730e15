package org.aleator.mixed.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.function.MultivariateFunction;

/**
 * A deviance with derivatives by differences. Each value costs a factorisation, so the gradient and
 * the Hessian share one stencil, and recent values are remembered.
 */
final class DifferencedDeviance implements MultivariateFunction {
  /** Every parameter has a scale of about 1, or a smaller one only if the rows are very many. */
  private static final double LEAST_STEP = 2e-4;

  private static final int MOST_REMEMBERED = 20_000;

  private final MultivariateFunction deviance;
  private final int variances;
  private final Map<List<Double>, Double> known = new HashMap<>();

  /** Of a deviance whose first so many parameters are those of the variances. */
  DifferencedDeviance(MultivariateFunction deviance, int variances) {
    this.deviance = deviance;
    this.variances = variances;
  }

  /**
   * Rounding grows as the square of Lambda's largest entry, and a second difference is best at
   * about its fourth root.
   */
  double step(double[] x) {
    return LEAST_STEP
        * Math.pow(Math.cosh(Arrays.stream(x, 0, variances).map(Math::abs).max().orElse(0)), 0.45);
  }

  static double[] moved(double[] x, int j, double step) {
    double[] there = x.clone();
    there[j] += step;
    return there;
  }

  @Override
  public synchronized double value(double[] x) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(Arrays.stream(x).boxed().toList(), key -> deviance.value(x));
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    double h = step(x);
    Arrays.setAll(gradient, j -> (value(moved(x, j, h)) - value(moved(x, j, -h))) / (2 * h));
    return value(x);
  }

  /**
   * A mixed derivative is what the second difference along a diagonal has beyond those along its
   * two axes.
   */
  @Override
  public void hessian(double[] x, double[] hessian) {
    int n = x.length;
    double h = step(x);
    double centre = value(x);
    for (int i = 0; i < n; i++) {
      double[] up = moved(x, i, h);
      double[] down = moved(x, i, -h);
      hessian[i * n + i] = (value(up) - 2 * centre + value(down)) / (h * h);
      for (int j = 0; j < i; j++) {
        double along = (value(moved(up, j, h)) - 2 * centre + value(moved(down, j, -h))) / (h * h);
        hessian[i * n + j] = (along - hessian[i * n + i] - hessian[j * n + j]) / 2;
        hessian[j * n + i] = hessian[i * n + j];
      }
    }
  }
}
