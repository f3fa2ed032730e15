package org.aleator.regression.families;

import org.aleator.api.regression.GlmFamily;
import org.aleator.api.result.Interval;
import org.aleator.regression.reweighted.VarianceFunction;

/** A family that is given by one of the usual variance functions. */
public abstract class VarianceFamily implements GlmFamily {
  private final VarianceFunction function;
  private final String link;

  VarianceFamily(VarianceFunction function, String link) {
    this.function = function;
    this.link = link;
  }

  /** The variance function of any family, without a detour for those that are made from one. */
  public static VarianceFunction functionOf(GlmFamily family) {
    return family instanceof VarianceFamily known
        ? known.function
        : new VarianceFunction(family::variance, family::deviance, family.support());
  }

  @Override
  public String defaultLink() {
    return link;
  }

  @Override
  public double variance(double mu) {
    return function.of().applyAsDouble(mu);
  }

  @Override
  public double deviance(double y, double mu) {
    return function.deviance().applyAsDouble(y, mu);
  }

  @Override
  public Interval support() {
    return function.support();
  }
}
