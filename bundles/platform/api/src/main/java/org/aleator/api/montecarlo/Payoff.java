package org.aleator.api.montecarlo;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** What an option pays at its expiry, as a function of the price's path. */
@ConsumerType
@Kind(name = "payoff", summary = "What an option pays at expiry", byDefault = "european")
public interface Payoff {
  /**
   * What it reads of a path beside the last price: any of {@code average}, {@code geometric},
   * {@code minimum}, {@code maximum} and {@code path}. With none, one date is enough.
   */
  Set<String> reads();

  /** Writes what each path of the batch pays, before discounting. */
  void pay(OptionContract contract, Market market, Paths paths, double[] out);

  /** The price in closed form under this constant volatility, if there is one. */
  default Optional<Double> exact(
      OptionContract contract, Market market, double volatility, int dates) {
    return Optional.empty();
  }

  /** A batch of simulated paths. The arrays have a place for each, and must not be changed. */
  @ProviderType
  interface Paths {
    /** How many there are. */
    int count();

    /** The dates at which each is seen. */
    int dates();

    /** The last prices for {@code S}, or else the summary of that name. */
    double[] summary(String name);

    /** The prices at a date, counted from 1. Only for a payoff that reads {@code path}. */
    double[] prices(int date);

    /** The volatility, if it is constant. */
    OptionalDouble volatility();

    /** Random numbers for an inner simulation. */
    RandomStream random();

    /** The job's run, for checkpoints and warnings. */
    Run run();
  }
}
