package org.aleator.conformance.filtering;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.osgi.service.component.annotations.Component;

/** Any filter follows a random walk, and goes on from a saved state. */
@Component
@Algorithm(name = "state-filter", summary = "A random walk in noise, and a saved state")
public final class FilterChecks implements Conformance<StateFilter> {
  @Override
  public Class<StateFilter> kind() {
    return StateFilter.class;
  }

  private static OnlineFilter after(StateFilter method, Run run, double... ys) {
    OnlineFilter filter = method.start(NoisyRandomWalk.model(run), run);
    Arrays.stream(ys).forEach(y -> filter.step(new double[] {y}));
    return filter;
  }

  @Override
  public void check(StateFilter method, Checks checks) {
    checks.known(
        "a random walk",
        run -> {
          OnlineFilter filter = after(method, run, 1, 2);
          Checks.near("the log-likelihood", filter.loglik(), NoisyRandomWalk.LOG_LIKELIHOOD, 0.07);
          Checks.near("the mean", filter.state().mean()[0], 1.4, 0.06);
          Checks.near("the variance", filter.state().covariance().get(0, 0), 0.6, 0.06);
          OnlineFilter resumed = after(method, run);
          resumed.restore(filter.save());
          Checks.near(
              "a resumed step", resumed.step(new double[] {0}), filter.step(new double[] {0}), 0);
        });
    checks.deterministic("same bits", run -> after(method, run, 1, 2).state(0.5));
    checks.cancellable("many steps", run -> after(method, run, new double[1000]));
    checks.refuses(
        "an observation of the wrong size", run -> after(method, run).step(new double[2]));
  }
}
