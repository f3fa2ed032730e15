package org.aleator.conformance.filtering;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.function.Point;
import org.osgi.service.component.annotations.Component;

/** Any fitter finds the centre and the spread of a normal likelihood. */
@Component
@Algorithm(name = "state-space-fitter", summary = "A normal likelihood")
public final class FitterChecks implements Conformance<StateSpaceFitter> {
  @Override
  public Class<StateSpaceFitter> kind() {
    return StateSpaceFitter.class;
  }

  @Override
  public void check(StateSpaceFitter fitter, Checks checks) {
    Function<Run, StateSpaceFitter.Fit> fit =
        run ->
            fitter.fit(
                new StateSpaceFitter.Problem(
                    (theta, own) -> -2 * Math.pow(theta[0] - 3, 2),
                    Point.of(List.of("a"), 2),
                    Optional.empty()),
                run);
    checks.known(
        "a normal likelihood",
        run -> {
          StateSpaceFitter.Fit found = fit.apply(run);
          Checks.near("the estimate", found.estimate().get("a"), 3, 0.1);
          Checks.near(
              "its error",
              found.se().getOrDefault("a", Optional.empty()).orElse(Double.NaN),
              0.5,
              0.1);
        });
    checks.deterministic("same bits", run -> fit.apply(run).estimate());
    checks.cancellable(
        "a fit",
        run ->
            Checks.require(
                fit.apply(run).verdict().isOk() || stopped(run), "the fit is not valid"));
  }

  /** A sampler answers with its draws so far when it is cancelled. */
  private static boolean stopped(Run run) {
    run.checkpoint();
    return false;
  }
}
