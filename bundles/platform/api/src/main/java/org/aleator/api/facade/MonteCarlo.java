package org.aleator.api.facade;

import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.OptionPrice;
import org.aleator.api.montecarlo.Simulation;

/** Estimates by simulation, as the {@code montecarlo} commands make them. */
public final class MonteCarlo extends Request<MonteCarlo> {
  MonteCarlo(Call call) {
    super(call, MonteCarlo::new);
  }

  /** With at most so many draws. */
  public MonteCarlo draws(long count) {
    return option("n", count);
  }

  /** With draws added until the standard error is this small. */
  public MonteCarlo targetError(double se) {
    return option("target-se", se);
  }

  /** With intervals at this level. */
  public MonteCarlo level(double level) {
    return option("level", level);
  }

  /** The mean of what the simulation returns. */
  public MeanEstimate mean(Simulation simulation) {
    return call.with("f", simulation).answer("montecarlo:mean", MeanEstimate.class);
  }

  /**
   * The mean of a formula in variables that are drawn by statements, as {@code "x ~ normal(0, 1)"}.
   */
  public MeanEstimate mean(String formula, String... statements) {
    return call.with("f", formula)
        .with("draw", (Object[]) statements)
        .answer("montecarlo:mean", MeanEstimate.class);
  }

  /** An option of the named type, such as {@code asian}, on an asset of constant volatility. */
  public Pricing price(String type, double spot, double volatility, double maturity) {
    return new Pricing(
        call.with("type", type)
            .with("spot", spot)
            .with("volatility", volatility)
            .with("maturity", maturity));
  }

  /** An option that is yet to be priced. */
  public static final class Pricing extends Request<Pricing> {
    private Pricing(Call call) {
      super(call, Pricing::new);
    }

    /** With this strike. */
    public Pricing strike(double strike) {
      return option("strike", strike);
    }

    /** With this risk-free rate. */
    public Pricing rate(double rate) {
      return option("rate", rate);
    }

    /** With so many dates at which the price is seen. */
    public Pricing steps(int count) {
      return option("steps", count);
    }

    /** The price of the call. */
    public OptionPrice call() {
      return call.answer("montecarlo:option", OptionPrice.class);
    }

    /** The price of the put. */
    public OptionPrice put() {
      return option("put", true).call();
    }
  }
}
