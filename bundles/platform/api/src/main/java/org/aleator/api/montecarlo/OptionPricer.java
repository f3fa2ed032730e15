package org.aleator.api.montecarlo;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Prices an option on one asset. */
@ConsumerType
@Kind(name = "option-pricer", summary = "Prices an option", byDefault = "simulation")
public interface OptionPricer {
  /**
   * The price now.
   *
   * @throws InputException if the contract's terms do not suit its type or the market
   */
  OptionPrice price(OptionContract contract, Market market, SamplingPlan plan, Run run);
}
