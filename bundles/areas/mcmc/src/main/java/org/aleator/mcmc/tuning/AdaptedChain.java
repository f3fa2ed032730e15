package org.aleator.mcmc.tuning;

import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.MetricEstimator;
import org.aleator.api.mcmc.TunableChain;
import org.aleator.api.mcmc.WarmUpOptions;
import org.aleator.mcmc.metrics.UnitEstimator;

/** A chain with its step size and metric. A subclass has the schedule on which they are learnt. */
public abstract class AdaptedChain implements Chain {
  /** A shorter warm-up learns no metric. */
  static final int SHORTEST = 20;

  final TunableChain chain;
  final WarmUpOptions options;
  final MetricEstimator estimator;
  Metric metric;
  double stepSize = 1;

  AdaptedChain(TunableChain chain, WarmUpOptions options, Run run) {
    this.chain = chain;
    this.options = options;
    this.estimator =
        options
            .metric()
            .orElseGet(
                () ->
                    options.stepSize().isPresent()
                        ? run.use(MetricEstimator.class, "unit")
                        : run.use(MetricEstimator.class));
    this.metric = Metric.unit(chain.position().length);
    guessStepSize(run);
  }

  final void guessStepSize(Run run) {
    stepSize = options.stepSize().orElseGet(() -> chain.guessStepSize(stepSize, metric, run));
    chain.tune(stepSize, metric);
  }

  /** Whether a warm-up of this length learns a metric. */
  final boolean learnsMetric(int length) {
    return length >= SHORTEST && !(estimator instanceof UnitEstimator);
  }

  /** Whether a warm-up of this length follows gradients, and would gain from {@link #begin}. */
  public final boolean wantsApproximation(int length) {
    return length >= SHORTEST && chain.gradient().isPresent();
  }

  /** Goes to a draw of a normal approximation, whose covariance serves until one is learnt. */
  public final void begin(double[] x, Metric covariance, Run run) {
    chain.moveTo(x);
    if (learnsMetric(SHORTEST) && options.stepSize().isEmpty()) {
      metric = covariance;
    }
    guessStepSize(run);
  }

  /** The chain that it tunes. */
  public final TunableChain tuned() {
    return chain;
  }

  /** The acceptance rate that was asked for. */
  public final double adaptDelta() {
    return options.adaptDelta();
  }

  /** What learns the metric. */
  public final MetricEstimator estimator() {
    return estimator;
  }

  /** The metric in use. */
  public final Metric metric() {
    return metric;
  }

  /** The step size in use. */
  public final double stepSize() {
    return stepSize;
  }

  @Override
  public final double[] position() {
    return chain.position();
  }

  @Override
  public final double logDensity() {
    return chain.logDensity();
  }

  @Override
  public final void step(Run run) {
    chain.step(run);
  }

  @Override
  public final void moveTo(double[] x) {
    chain.moveTo(x);
  }

  @Override
  public final List<String> statisticNames() {
    return chain.statisticNames();
  }

  @Override
  public final void statistics(double[] out) {
    chain.statistics(out);
  }
}
