package org.aleator.regression.reweighted;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;

/** The link of a generalised linear model. */
public enum Link {
  IDENTITY,
  LOG,
  LOGIT,
  PROBIT,
  CLOGLOG,
  CAUCHIT,
  INVERSE,
  SQRT,
  INVERSE_SQUARE;

  private static final double EPSILON = 0x1p-52;

  /** Replaces a range of values of eta by their means. */
  @FunctionalInterface
  public interface Means {
    /** Does it for the places from one up to another. */
    void apply(double[] values, int from, int to);
  }

  /**
   * A link, its inverse, the inverse's derivative as a function of eta and the mean, and the
   * inverse in bulk.
   */
  public record Functions(
      DoubleUnaryOperator link, DoubleUnaryOperator mean, DoubleBinaryOperator slope, Means means) {
    Functions(DoubleUnaryOperator link, DoubleUnaryOperator mean, DoubleBinaryOperator slope) {
      this(
          link,
          mean,
          slope,
          (values, from, to) -> {
            for (int i = from; i < to; i++) {
              values[i] = mean.applyAsDouble(values[i]);
            }
          });
    }
  }

  /** Its functions. Means stay just inside their range, so that no weight is 0 or infinite. */
  public Functions functions(Run run) {
    return switch (this) {
      case IDENTITY -> new Functions(mu -> mu, eta -> eta, (eta, mu) -> 1);
      case LOG ->
          new Functions(Math::log, eta -> Math.max(1e-150, Elementary.exp(eta)), (eta, mu) -> mu);
      case LOGIT ->
          new Functions(
              mu -> Math.log(mu / (1 - mu)),
              eta -> inside(1 / (1 + Elementary.exp(-eta))),
              (eta, mu) -> mu * (1 - mu),
              Link::logistic);
      case PROBIT -> probit(run.use(Family.class, "normal").of(0, 1));
      case CLOGLOG ->
          new Functions(
              mu -> Math.log(-Math.log1p(-mu)),
              eta -> inside(-Math.expm1(-Math.exp(eta))),
              (eta, mu) -> Math.max(EPSILON, Math.exp(eta - Math.exp(eta))));
      case CAUCHIT ->
          new Functions(
              mu -> Math.tan(Math.PI * (mu - 0.5)),
              eta -> inside(Math.atan2(1, -eta) / Math.PI),
              (eta, mu) -> 1 / (Math.PI * (1 + eta * eta)));
      case INVERSE -> new Functions(mu -> 1 / mu, eta -> 1 / eta, (eta, mu) -> -mu * mu);
      case SQRT ->
          new Functions(Math::sqrt, eta -> eta > 0 ? eta * eta : Double.NaN, (eta, mu) -> 2 * eta);
      case INVERSE_SQUARE ->
          new Functions(
              mu -> 1 / (mu * mu), eta -> 1 / Math.sqrt(eta), (eta, mu) -> -mu * mu * mu / 2);
    };
  }

  /**
   * The mean at the end of an interval about eta. Under a power link the mean reaches zero or
   * infinity at eta = 0, where the interval stops.
   */
  public double meanTowards(double eta, double end, Functions functions) {
    if (eta * end > 0 || !(this == INVERSE || this == INVERSE_SQUARE || this == SQRT)) {
      return functions.mean().applyAsDouble(end);
    }
    return functions.mean().applyAsDouble(eta) * (this == SQRT ? 0 : Double.POSITIVE_INFINITY);
  }

  private static void logistic(double[] values, int from, int to) {
    Vectors.scale(-1, values, from, to - from);
    Elementary.exp(values, from, values, from, to - from);
    for (int i = from; i < to; i++) {
      values[i] = inside(1 / (1 + values[i]));
    }
  }

  private static Functions probit(Distribution normal) {
    return new Functions(
        normal::quantile,
        eta -> inside(normal.cdf(eta)),
        (eta, mu) -> Math.max(EPSILON, Math.exp(normal.logDensity(eta))));
  }

  private static double inside(double p) {
    return p < EPSILON ? EPSILON : p > 1 - EPSILON ? 1 - EPSILON : p;
  }
}
