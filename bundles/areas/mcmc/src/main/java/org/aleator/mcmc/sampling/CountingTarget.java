package org.aleator.mcmc.sampling;

import java.util.List;
import java.util.Optional;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.model.Scope;

/** A target as one chain's kernel sees it, which counts the calls of its density. */
public final class CountingTarget implements TargetDensity, MultivariateFunction {
  private final TargetDensity target;
  private final MultivariateFunction density;
  private long evaluations;

  /** With no calls so far. */
  public CountingTarget(TargetDensity target) {
    this.target = target;
    this.density = target.hasDensity() ? target.logDensity() : x -> 0;
  }

  /** The calls so far. */
  public long evaluations() {
    return evaluations;
  }

  @Override
  public double value(double[] x) {
    evaluations++;
    return density.value(x);
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    evaluations++;
    return density.gradient(x, gradient);
  }

  @Override
  public List<String> coordinates() {
    return target.coordinates();
  }

  @Override
  public MultivariateFunction logDensity() {
    return target.hasDensity() ? this : target.logDensity();
  }

  @Override
  public boolean hasDensity() {
    return target.hasDensity();
  }

  @Override
  public Optional<Proposal> prior() {
    return target.prior();
  }

  @Override
  public Scope scope() {
    return target.scope();
  }
}
