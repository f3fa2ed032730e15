package org.aleator.em.models;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.em.mixture.BlockedData;
import org.aleator.kernels.Vectors;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * A normal or exponential sample of which each value is known to lie between two bounds, equal if
 * it is exact. The start is a crude mean and deviation.
 */
public record CensoredSample(boolean normal, BlockedData bounds, double[] crude)
    implements LatentModel {
  private static final double LOG_ROOT = 0.5 * Math.log(2 * Math.PI);

  @Override
  public List<String> names() {
    return normal ? List.of("mean", "sd") : List.of("rate");
  }

  @Override
  public double[] start(int attempt, Run run) {
    return normal ? crude : new double[] {1 / crude[0]};
  }

  @Override
  public boolean admits(double[] theta) {
    return theta[theta.length - 1] > 0;
  }

  private static double logTail(double z) {
    return z == Double.POSITIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : z < 0
            ? Math.log1p(-Math.exp(logTail(-z)))
            : Math.log(Erfcx.value(z / Math.sqrt(2)) / 2) - z * z / 2;
  }

  /**
   * A row's log-likelihood, then the conditional moments of its standardised value: four for a
   * normal, two for an exponential.
   */
  private double[] moments(double[] theta, int row) {
    double lower = bounds.columns()[0][row];
    double upper = bounds.columns()[1][row];
    return normal
        ? normalMoments((lower - theta[0]) / theta[1], (upper - theta[0]) / theta[1], theta[1])
        : exponentialMoments(Math.max(0, lower) * theta[0], upper * theta[0], theta[0]);
  }

  private static double[] normalMoments(double a, double b, double sd) {
    if (a == b) {
      return new double[] {
        -a * a / 2 - LOG_ROOT - Math.log(sd), a, a * a, a * a * a, a * a * a * a
      };
    }
    // The mass is taken in the nearer tail, where it does not cancel.
    double near = logTail(a > -b ? a : -b);
    double[] m = {near + Math.log(-Math.expm1(logTail(a > -b ? b : -a) - near)), 0, 0, 0, 0};
    for (int k = 1; k <= 4; k++) {
      m[k] = (k - 1) * (k > 2 ? m[k - 2] : 1) + edge(a, k - 1, m[0]) - edge(b, k - 1, m[0]);
    }
    return m;
  }

  private static double edge(double z, int power, double logMass) {
    return Double.isInfinite(z)
        ? 0
        : Math.pow(z, power) * Math.exp(-z * z / 2 - LOG_ROOT - logMass);
  }

  private static double[] exponentialMoments(double a, double b, double rate) {
    if (a == b) {
      return new double[] {Math.log(rate) - a, a, a * a};
    }
    double w = b - a;
    double cut = Double.isInfinite(w) ? 0 : w / Math.expm1(w);
    double mean = a + 1 - cut;
    return new double[] {
      Math.log(-Math.expm1(-w)) - a, mean, mean * mean + 1 - (cut == 0 ? 0 : cut * (cut + w))
    };
  }

  private double[] total(Function<double[], double[]> term, double[] theta) {
    double[] sum = new double[5];
    for (int i = 0; i < bounds.size(); i++) {
      double[] part = term.apply(moments(theta, i));
      Vectors.axpy(1, part, 0, sum, 0, part.length);
    }
    return sum;
  }

  @Override
  public Expectation expect(double[] theta, Run run) {
    double[] s = total(m -> m, theta);
    int n = bounds.size();
    if (!normal) {
      double sum = s[1] / theta[0];
      return Expectation.of(
          s[0], () -> new double[] {n / sum}, t -> n * Math.log(t[0]) - t[0] * sum);
    }
    double mean = theta[0] + theta[1] * s[1] / n;
    double variance = theta[1] * theta[1] * (s[2] / n - Math.pow(s[1] / n, 2));
    return Expectation.of(
        s[0],
        () -> new double[] {mean, Math.sqrt(variance)},
        t -> -n * (Math.log(t[1]) + (variance + Math.pow(mean - t[0], 2)) / (2 * t[1] * t[1])));
  }

  @Override
  public Optional<double[]> contributions(double[] theta, Run run) {
    return Optional.of(
        IntStream.range(0, bounds.size()).mapToDouble(i -> moments(theta, i)[0]).toArray());
  }

  /** The scores are z / sd and (z^2 - 1) / sd, or (1 - z) / rate. */
  @Override
  public Optional<Matrix> missingInformation(double[] theta, double[] steps, Run run) {
    double[] v =
        total(
            m ->
                normal
                    ? new double[] {m[2] - m[1] * m[1], m[3] - m[1] * m[2], m[4] - m[2] * m[2]}
                    : new double[] {m[2] - m[1] * m[1]},
            theta);
    return Optional.of(
        Matrix.tabulate(
            theta.length, theta.length, (i, j) -> v[i + j] / Math.pow(theta[theta.length - 1], 2)));
  }

  @Override
  public Optional<LatentModel> resample(double[] theta, Run run) {
    return Optional.of(new CensoredSample(normal, bounds.resample(run.stream()), crude));
  }
}
