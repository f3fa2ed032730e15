package org.aleator.conformance.filtering;

import java.util.function.Function;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.filtering.Belief;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateSmoother;
import org.osgi.service.component.annotations.Component;

/** Any smoother corrects the first state of a random walk by the second observation. */
@Component
@Algorithm(name = "state-smoother", summary = "A random walk in noise")
public final class StateSmootherChecks implements Conformance<StateSmoother> {
  @Override
  public Class<StateSmoother> kind() {
    return StateSmoother.class;
  }

  @Override
  public void check(StateSmoother smoother, Checks checks) {
    Function<Run, Belief> first =
        run ->
            smoother
                .smooth(NoisyRandomWalk.model(run), Series.of(1, 2), new double[0], run)
                .states()
                .get(0);
    checks.known(
        "a random walk",
        run -> {
          Belief belief = first.apply(run);
          Checks.near("the mean", belief.mean()[0], 0.8, 0.08);
          Checks.near("the variance", belief.covariance().get(0, 0), 0.4, 0.08);
        });
    checks.deterministic("same bits", first);
    checks.cancellable(
        "many steps",
        run ->
            smoother.smooth(
                NoisyRandomWalk.model(run), Series.of(new double[300]), new double[0], run));
  }
}
