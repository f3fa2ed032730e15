package org.aleator.optimize.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;

/** Starting values for a named family, from the data's moments or quantiles. */
public final class MomentStarts {
  private MomentStarts() {}

  /**
   * The start. A family that is not known here begins at the median, the standard deviation or a
   * half.
   */
  public static double[] of(String name, Family family, double[] data) {
    double[] x = Arrays.stream(data).sorted().toArray();
    double m = Moments.of(x, x.length).mean();
    double v = Math.max(Moments.of(x, x.length).variance(), 1e-12 * m * m + 1e-300);
    double median = Order.quantile(x, 0.5);
    double halfRange =
        Math.max((Order.quantile(x, 0.75) - Order.quantile(x, 0.25)) / 2, 1e-3 * Math.sqrt(v));
    double[] logs = Arrays.stream(x).map(Math::log).toArray();
    Moments ofLogs = Moments.of(logs, logs.length);
    double strength = Math.max(0.01, m * (1 - m) / v - 1);
    return switch (name) {
      case "normal" -> new double[] {m, Math.sqrt(v)};
      case "lognormal" -> new double[] {ofLogs.mean(), Math.sqrt(ofLogs.variance())};
      case "exponential", "geometric" -> new double[] {1 / m};
      case "poisson", "bernoulli", "chi_square" -> new double[] {m};
      case "rayleigh" -> new double[] {m * Math.sqrt(2 / Math.PI)};
      case "gamma" -> new double[] {m * m / v, m / v};
      case "inv_gamma" -> new double[] {m * m / v + 2, m * (m * m / v + 1)};
      case "neg_binomial" ->
          new double[] {m * m / Math.max(v - m, 0.01 * m), m / Math.max(v - m, 0.01 * m)};
      case "beta" -> new double[] {m * strength, (1 - m) * strength};
      case "cauchy", "double_exponential", "logistic" -> new double[] {median, halfRange};
      case "student_t" -> new double[] {5, median, 1.4 * halfRange};
      case "weibull" -> weibullPlot(logs, ofLogs);
      case "uniform", "pareto", "triangular", "binomial" ->
          throw new InputException(
              "The support of "
                  + name
                  + " depends on a parameter, so the usual theory fails. Give --loglik with that parameter fixed.");
      default ->
          family.parameters().stream()
              .mapToDouble(
                  p ->
                      p.domain() == Parameter.Domain.REAL
                          ? median
                          : p.domain() == Parameter.Domain.PROBABILITY ? 0.5 : 1)
              .toArray();
    };
  }

  /**
   * The line through log(-log(1 - F)) against log x has the shape as its slope. F is Benard's
   * median rank.
   */
  private static double[] weibullPlot(double[] logs, Moments ofLogs) {
    int n = logs.length;
    double[] y =
        IntStream.range(0, n)
            .mapToDouble(i -> Math.log(-Math.log1p(-(i + 0.7) / (n + 0.4))))
            .toArray();
    double centre = Moments.mean(y, n);
    double shape = Vectors.centredDot(logs, ofLogs.mean(), y, centre, n) / ofLogs.squares();
    return new double[] {shape, Math.exp(ofLogs.mean() - centre / shape)};
  }
}
