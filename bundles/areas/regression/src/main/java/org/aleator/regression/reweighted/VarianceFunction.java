package org.aleator.regression.reweighted;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Interval;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.TanhSinhNode;

/**
 * A variance function, with what follows from it.
 *
 * @param of the variance at a mean; not positive where that mean is impossible
 * @param deviance the deviance of a response from a mean
 * @param support the possible responses
 */
public record VarianceFunction(
    DoubleUnaryOperator of, DoubleBinaryOperator deviance, Interval support) {
  private static final Interval LINE =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  private static final Interval POSITIVE = new Interval(Double.MIN_VALUE, Double.POSITIVE_INFINITY);
  private static final Interval COUNTS = new Interval(0, Double.POSITIVE_INFINITY);

  /** That of the normal law. */
  public static final VarianceFunction CONSTANT =
      new VarianceFunction(mu -> 1, (y, mu) -> (y - mu) * (y - mu), LINE);

  /** That of a proportion. */
  public static final VarianceFunction BINOMIAL =
      new VarianceFunction(
          mu -> mu * (1 - mu), VarianceFunction::binomialDeviance, new Interval(0, 1));

  /** That of a count. */
  public static final VarianceFunction POISSON =
      new VarianceFunction(mu -> mu, (y, mu) -> 2 * (entropy(y, mu, y - mu) - (y - mu)), COUNTS);

  /** That of a constant coefficient of variation. */
  public static final VarianceFunction GAMMA =
      new VarianceFunction(
          mu -> mu * Math.abs(mu),
          (y, mu) -> 2 * ((y - mu) / mu - logRatio(y, mu, y - mu)),
          POSITIVE);

  /** That of the inverse Gaussian law. */
  public static final VarianceFunction INVERSE_GAUSSIAN =
      new VarianceFunction(
          mu -> mu * mu * mu, (y, mu) -> (y - mu) * (y - mu) / (y * mu * mu), POSITIVE);

  /** From a formula in mu. Unless it is one of the usual ones, its deviance is an integral. */
  public static VarianceFunction parse(String text, Run run) {
    return switch (text.replace(" ", "")) {
      case "constant", "1" -> CONSTANT;
      case "mu" -> POISSON;
      case "mu^2" -> GAMMA;
      case "mu(1-mu)", "mu*(1-mu)" -> BINOMIAL;
      case "mu^3" -> INVERSE_GAUSSIAN;
      default -> {
        MultivariateFunction f =
            run.use(Language.class).formula(text, Scope.empty(), run).function(List.of("mu"));
        DoubleUnaryOperator variance = mu -> f.value(new double[] {mu});
        yield new VarianceFunction(variance, (y, mu) -> quasiDeviance(variance, y, mu), LINE);
      }
    };
  }

  /**
   * Twice the integral of (y - t) / V(t) from mu to y, by the tanh-sinh rule, which bears V(y) = 0.
   */
  private static double quasiDeviance(DoubleUnaryOperator variance, double y, double mu) {
    DoubleUnaryOperator integrand =
        s -> {
          double v = variance.applyAsDouble(y + s * (mu - y));
          return v == 0 ? 0 : s / v;
        };
    return 2 * (y - mu) * (y - mu) * TanhSinhNode.integrate(integrand, 0.1, 36);
  }

  /** A response of 0 or 1 takes one logarithm, and no branch on which it is. */
  private static double binomialDeviance(double y, double mu) {
    return y * (1 - y) == 0
        ? -2 * Elementary.log(Math.abs(1 - y - mu))
        : 2 * (entropy(y, mu, y - mu) + entropy(1 - y, 1 - mu, mu - y));
  }

  /** y log(y / mu), given y - mu as well. */
  public static double entropy(double y, double mu, double difference) {
    return y == 0 ? 0 : y * logRatio(y, mu, difference);
  }

  /** The rounding of a ratio near 1 would swamp the deviance of a huge count. */
  private static double logRatio(double y, double mu, double difference) {
    return Math.abs(difference) < 0.01 * mu ? Math.log1p(difference / mu) : Math.log(y / mu);
  }

  /** A deviance residual, from a row's weighted deviance, which rounding may leave below 0. */
  public static double signedRoot(double deviance, double residual) {
    return deviance <= 0 ? 0 : Math.copySign(Math.sqrt(deviance), residual);
  }

  /** Refuses a response that is impossible. */
  public void check(double[] y) {
    for (int i = 0; i < y.length; i++) {
      if (!support.contains(y[i])) {
        String need =
            support.equals(BINOMIAL.support)
                ? "a binomial response must lie between 0 and 1. Write counts as cbind(successes, failures), or two classes as factor(y)"
                : support.equals(COUNTS)
                    ? "a count cannot be negative"
                    : support.equals(POSITIVE)
                        ? "this family needs it to be positive"
                        : "this family needs it from " + support.lower() + " to " + support.upper();
        throw new InputException(
            "The response is " + y[i] + " in row " + (i + 1) + ", and " + need + ".");
      }
    }
  }
}
