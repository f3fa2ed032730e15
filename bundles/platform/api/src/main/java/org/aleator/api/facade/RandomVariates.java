package org.aleator.api.facade;

import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.function.UnivariateFunction;

/**
 * Distributions and their variates, as the {@code variates} commands give them. A law is written as
 * in Stan, such as {@code "gamma(2, 0.5)"}.
 */
public final class RandomVariates extends Request<RandomVariates> {
  RandomVariates(Call call) {
    super(call, RandomVariates::new);
  }

  /** With the law truncated to these bounds, which may be infinite. */
  public RandomVariates between(double lower, double upper) {
    return option("lower", lower).option("upper", upper);
  }

  /** Draws from a law of one variable. */
  public double[] draw(String law, int n) {
    return draws(call.with("dist", law), n);
  }

  /** Draws from the law of which this is the log density, up to a constant. */
  public double[] draw(UnivariateFunction logDensity, int n) {
    return draws(call.with("logdensity", logDensity), n);
  }

  private static double[] draws(Call stated, int n) {
    Table draws = stated.with("n", n).result("variates:draw").table("draws");
    if (draws.columns().size() != 1 || draws.rowCount() != n) {
      throw new InputException(
          "This gives an array of at most 10 million numbers. For vectors or for more, call variates:draw.");
    }
    return draws.columns().get(0).numbers();
  }

  /** The density or the mass at x. */
  public double pdf(String law, double x) {
    return value("variates:pdf", law, x);
  }

  /** The chance of x or less. */
  public double cdf(String law, double x) {
    return value("variates:cdf", law, x);
  }

  /** The least x with at least this chance of x or less. */
  public double quantile(String law, double probability) {
    return value("variates:quantile", law, probability);
  }

  private double value(String command, String law, double at) {
    return call.with("dist", law).with("at", at).result(command).number("value");
  }
}
