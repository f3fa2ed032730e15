package org.aleator.conformance.filtering;

import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.filtering.StateSpaceCompiler;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.model.Scope;

/** A standard random walk seen in standard noise at 1 and then 2. Its answers are closed forms. */
final class NoisyRandomWalk {
  static final double LOG_LIKELIHOOD = -Math.log(2 * Math.PI) - 0.5 * Math.log(5) - 0.7;

  private NoisyRandomWalk() {}

  static StateSpaceModel model(Run run) {
    return model(run.use(StateSpaceCompiler.class), "x", run);
  }

  static StateSpaceModel model(StateSpaceCompiler compiler, String moved, Run run) {
    return compiler.compile(
        List.of("x ~ normal(0, 1)"),
        List.of(moved + " ~ normal(x_prev, 1)"),
        List.of("y ~ normal(x, 1)"),
        Scope.empty(),
        run);
  }
}
