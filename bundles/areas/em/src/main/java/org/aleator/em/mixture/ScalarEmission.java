package org.aleator.em.mixture;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.Emission;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Vectors;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * A law of one number: Poisson or exponential with the rate a, binomial with the chance a in b
 * trials, or Beta(a, b).
 */
public record ScalarEmission(Shape shape, double a, double b) implements Emission {
  private static final double[] LOG_FACTORIALS =
      IntStream.range(0, 1024).mapToDouble(i -> LogGamma.value(i + 1.0)).toArray();

  /** The families. */
  public enum Shape {
    POISSON,
    EXPONENTIAL,
    BINOMIAL,
    BERNSTEIN;

    /** Whether a law of this family, with that many trials, can give the value. */
    public boolean supports(double x, double trials) {
      return x >= 0
          && switch (this) {
            case POISSON -> x == Math.rint(x);
            case EXPONENTIAL -> true;
            case BINOMIAL -> x == Math.rint(x) && x <= trials;
            case BERNSTEIN -> x <= 1;
          };
    }
  }

  /** The log of the factorial of a count. */
  public static double logFactorial(double x) {
    return x < LOG_FACTORIALS.length ? LOG_FACTORIALS[(int) x] : LogGamma.value(x + 1);
  }

  private static double times(double count, double log) {
    return count <= 0 ? 0 : count * log;
  }

  @Override
  public double[] numbers() {
    return new double[] {a, b};
  }

  @Override
  public double[] mean() {
    return new double[] {
      switch (shape) {
        case POISSON -> a;
        case EXPONENTIAL -> 1 / a;
        case BINOMIAL -> a * b;
        case BERNSTEIN -> a / (a + b);
      }
    };
  }

  @Override
  public boolean isValid() {
    return shape == Shape.EXPONENTIAL ? a > 0 : a >= 0 && (shape != Shape.BINOMIAL || a <= 1);
  }

  @Override
  public double[] logDensity(double[][] x) {
    double log = Math.log(a);
    double other = shape == Shape.BERNSTEIN ? LogBeta.value(a, b) : Math.log1p(-a);
    double[] out = new double[x[0].length];
    for (int i = 0; i < out.length; i++) {
      double y = x[0][i];
      out[i] =
          !shape.supports(y, b)
              ? Double.NEGATIVE_INFINITY
              : switch (shape) {
                case POISSON -> times(y, log) - a - logFactorial(y);
                case EXPONENTIAL -> log - a * y;
                case BINOMIAL ->
                    times(y, log)
                        + times(b - y, other)
                        + logFactorial(b)
                        - logFactorial(y)
                        - logFactorial(b - y);
                case BERNSTEIN -> times(a - 1, Math.log(y)) + times(b - 1, Math.log1p(-y)) - other;
              };
    }
    return out;
  }

  @Override
  public double[] statistics(double[][] x, double[] weights) {
    return new double[] {Vectors.sum(weights, 0, weights.length), Vectors.dot(weights, x[0])};
  }

  @Override
  public double score(Emission taker, double[] s) {
    return switch (shape) {
      case POISSON -> times(s[1], Math.log(a)) - a * s[0];
      case EXPONENTIAL -> s[0] * Math.log(a) - a * s[1];
      case BINOMIAL ->
          ProbabilityVectors.score(new double[] {s[1], b * s[0] - s[1]}, new double[] {a, 1 - a});
      case BERNSTEIN -> 0;
    };
  }

  @Override
  public Supplier<double[]> sampler(Run run) {
    if (a == 0 || (shape == Shape.BINOMIAL && a == 1)) {
      return this::mean;
    }
    Distribution law =
        switch (shape) {
          case POISSON -> run.use(Family.class, "poisson").of(a);
          case EXPONENTIAL -> run.use(Family.class, "exponential").of(a);
          case BINOMIAL -> run.use(Family.class, "binomial").of(b, a);
          case BERNSTEIN -> run.use(Family.class, "beta").of(a, b);
        };
    return () -> new double[] {law.draw(run.stream())};
  }
}
