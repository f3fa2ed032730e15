package org.aleator.montecarlo.finance;

import java.util.OptionalDouble;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.Payoff;
import org.aleator.api.rng.RandomStream;
import org.aleator.montecarlo.models.Batch;

/** A batch of price paths, as a payoff sees it. */
record SimulatedPaths(PricePaths source, Batch batch, Run run) implements Payoff.Paths {
  @Override
  public int count() {
    return batch.count();
  }

  @Override
  public int dates() {
    return source.steps();
  }

  @Override
  public double[] summary(String name) {
    return batch.x()[source.placeOf(name)];
  }

  @Override
  public double[] prices(int date) {
    return batch.x()[source.placeOfDate(date)];
  }

  @Override
  public OptionalDouble volatility() {
    return source.isConstant() ? OptionalDouble.of(source.volatility()) : OptionalDouble.empty();
  }

  @Override
  public RandomStream random() {
    return batch.random();
  }
}
