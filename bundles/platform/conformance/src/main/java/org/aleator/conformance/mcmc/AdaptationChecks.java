package org.aleator.conformance.mcmc;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.mcmc.Adaptation;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.TunableChain;
import org.aleator.api.mcmc.WarmUpOptions;
import org.osgi.service.component.annotations.Component;

/** A warm-up brings a random walk near the acceptance rate asked for, and then leaves it alone. */
@Component
@Algorithm(
    name = "mcmc-adaptation",
    summary = "Reaches the acceptance rate, and tunes nothing afterwards")
public final class AdaptationChecks implements Conformance<Adaptation> {
  private static final int WARM_UP = 4000;
  private static final int DRAWS = 10_000;

  @Override
  public Class<Adaptation> kind() {
    return Adaptation.class;
  }

  private static Chain warmed(Adaptation adaptation, Walk walk, WarmUpOptions options, Run run) {
    Chain chain = adaptation.adapt(walk, options, run);
    for (int i = 0; i < WARM_UP; i++) {
      chain.warmUp(i, WARM_UP, run);
    }
    return chain;
  }

  @Override
  public void check(Adaptation adaptation, Checks checks) {
    for (boolean slopes : List.of(true, false)) {
      checks.known(
          "the acceptance rate, " + (slopes ? "with" : "without") + " gradients",
          run -> {
            Walk walk = new Walk(slopes);
            Chain chain = warmed(adaptation, walk, WarmUpOptions.aimingAt(0.4), run);
            int tunings = walk.tunings;
            double rate = 0;
            for (int i = 0; i < DRAWS; i++) {
              chain.step(run);
              rate += walk.acceptance / DRAWS;
            }
            Checks.require(walk.tunings == tunings, "it tuned the chain after the warm-up");
            Checks.near("the acceptance rate", rate, 0.4, 0.12);
          });
    }
    checks.known(
        "a fixed step size is kept",
        run -> {
          Walk walk = new Walk(false);
          warmed(adaptation, walk, new WarmUpOptions(Optional.of(0.3), 0.4, Optional.empty()), run);
          Checks.near("the step size", walk.stepSize, 0.3, 0);
        });
    checks.deterministic(
        "same bits",
        run ->
            warmed(adaptation, new Walk(true), WarmUpOptions.aimingAt(0.4), run)
                .position()
                .clone());
  }

  /** On independent normal coordinates with the standard deviations 1 and 0.01. */
  private static final class Walk implements TunableChain {
    private final boolean slopes;
    private double[] x = {0.5, 0.01};
    private Metric metric = Metric.unit(2);
    private double stepSize;
    private double acceptance;
    private int tunings;

    Walk(boolean slopes) {
      this.slopes = slopes;
    }

    private static double at(double[] point) {
      return -(point[0] * point[0] + 1e4 * point[1] * point[1]) / 2;
    }

    @Override
    public void step(Run run) {
      double[] next = x.clone();
      metric.addProduct(
          stepSize, new double[] {run.stream().normal(), run.stream().normal()}, next);
      acceptance = Math.min(1, Math.exp(at(next) - at(x)));
      x = run.stream().uniform() < acceptance ? next : x;
    }

    @Override
    public void tune(double size, Metric given) {
      stepSize = size;
      metric = given;
      tunings++;
    }

    @Override
    public double acceptance() {
      return acceptance;
    }

    @Override
    public Optional<double[]> gradient() {
      return slopes ? Optional.of(new double[] {-x[0], -1e4 * x[1]}) : Optional.empty();
    }

    @Override
    public double[] position() {
      return x;
    }

    @Override
    public double logDensity() {
      return at(x);
    }

    @Override
    public void moveTo(double[] point) {
      x = point.clone();
    }
  }
}
