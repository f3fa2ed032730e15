package org.aleator.conformance.filtering;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.filtering.StateSpaceCompiler;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.osgi.service.component.annotations.Component;

/** Any compiler knows a linear Gaussian model, and its densities. */
@Component
@Algorithm(name = "state-space-compiler", summary = "A random walk's form and density")
public final class CompilerChecks implements Conformance<StateSpaceCompiler> {
  @Override
  public Class<StateSpaceCompiler> kind() {
    return StateSpaceCompiler.class;
  }

  @Override
  public void check(StateSpaceCompiler compiler, Checks checks) {
    checks.known(
        "a random walk",
        run -> {
          StateSpaceModel model = NoisyRandomWalk.model(compiler, "x", run);
          Checks.require(model.isLinearGaussian(), "a random walk is not taken as linear Gaussian");
          double[] out = new double[1];
          model
              .transition()
              .logDensity(
                  new Step(2, new double[0]), new double[][] {{1}}, new double[][] {{3}}, out, 1);
          Checks.near("the log density", out[0], -2 - 0.5 * Math.log(2 * Math.PI), 1e-12);
        });
    checks.refuses(
        "a transition of another state", run -> NoisyRandomWalk.model(compiler, "z", run));
  }
}
