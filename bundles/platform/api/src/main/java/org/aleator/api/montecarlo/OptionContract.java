package org.aleator.api.montecarlo;

import java.util.Optional;
import org.aleator.api.InputException;

/**
 * The terms of an option that is exercised at its expiry.
 *
 * @param type the name of a {@link Payoff}, such as {@code asian}; or {@code formula}
 * @param put whether it is a put, and not a call
 * @param strike the strike, which a lookback and a formula do not need
 * @param maturity the years to expiry
 * @param dates how many evenly spaced dates the price is seen at; by default 1 if only the end
 *     matters, and otherwise 64
 * @param barrier for a barrier option, the price at or under which it dies
 * @param innerCall for a compound option, the call that it buys or sells
 * @param formula for the type {@code formula}, the payoff in S, average, geometric, minimum,
 *     maximum and the vector path
 * @param payoff the payoff that the type names, if it has options other than its defaults
 */
public record OptionContract(
    String type,
    boolean put,
    Optional<Double> strike,
    double maturity,
    Optional<Integer> dates,
    Optional<Double> barrier,
    Optional<InnerCall> innerCall,
    Optional<String> formula,
    Optional<Payoff> payoff) {
  /**
   * The call that a compound option is written on.
   *
   * @param strike its strike
   * @param maturity the years from now to its expiry
   * @param paths if present, it is valued by so many paths, and not exactly
   */
  public record InnerCall(double strike, double maturity, Optional<Integer> paths) {
    /** Checks the strike and the paths. */
    public InnerCall {
      if (!(strike > 0) || paths.orElse(1) < 1) {
        throw new InputException(
            "The inner call's strike and its number of paths must be positive.");
      }
    }
  }

  /** Checks the numbers. */
  public OptionContract {
    if (!(maturity > 0
            && Double.isFinite(maturity)
            && strike.orElse(1.0) > 0
            && barrier.orElse(1.0) > 0)
        || dates.orElse(1) < 1) {
      throw new InputException(
          "An option's maturity, strike, barrier and number of dates must be positive.");
    }
  }

  /** A call of this type. */
  public static OptionContract call(String type, double strike, double maturity) {
    return new OptionContract(
        type,
        false,
        Optional.of(strike),
        maturity,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** A put of this type. */
  public static OptionContract put(String type, double strike, double maturity) {
    return new OptionContract(
        type,
        true,
        Optional.of(strike),
        maturity,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** An option that pays a formula's value. */
  public static OptionContract paying(String formula, double maturity) {
    return new OptionContract(
        "formula",
        false,
        Optional.empty(),
        maturity,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.of(formula),
        Optional.empty());
  }

  /** The strike, for a payoff that needs one. */
  public double requireStrike() {
    return strike.orElseThrow(() -> new InputException("--strike is required for this option."));
  }

  /** 1 for a call, and -1 for a put. */
  public int sign() {
    return put ? -1 : 1;
  }

  /** Writes what the call or the put pays on each of so many values of its underlying. */
  public void exercise(double[] underlying, double[] out, int count) {
    double level = requireStrike();
    int sign = sign();
    for (int i = 0; i < count; i++) {
      out[i] = Math.max(0, sign * (underlying[i] - level));
    }
  }

  /** The same, seen at so many dates. */
  public OptionContract monitored(int count) {
    return new OptionContract(
        type, put, strike, maturity, Optional.of(count), barrier, innerCall, formula, payoff);
  }

  /** The same, with the barrier that the type {@code barrier} needs. */
  public OptionContract knockedOutAt(double price) {
    return new OptionContract(
        type, put, strike, maturity, dates, Optional.of(price), innerCall, formula, payoff);
  }

  /** The same, with the call that the type {@code compound} needs. */
  public OptionContract on(InnerCall call) {
    return new OptionContract(
        type, put, strike, maturity, dates, barrier, Optional.of(call), formula, payoff);
  }
}
