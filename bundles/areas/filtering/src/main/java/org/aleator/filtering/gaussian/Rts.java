package org.aleator.filtering.gaussian;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.Belief;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateSmoother;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.linalg.Matrix;
import org.aleator.filtering.core.SmallMatrices;
import org.osgi.service.component.annotations.Component;

/**
 * A square-root filter forwards, and a correction backwards whose covariance is a sum of
 * semidefinite terms.
 */
@Component
@Algorithm(
    name = "rts",
    summary = "The exact smoother of a linear Gaussian model",
    advice = "The default for linear Gaussian models",
    literature = "Rauch, Tung and Striebel (1965)")
public final class Rts implements StateSmoother {
  @Override
  public Smoothed smooth(StateSpaceModel model, Series series, double[] probabilities, Run run) {
    GaussianRecursion filter = new SquareRootFilter.Rotations("rts", model, run);
    Belief[] states = new Belief[series.length()];
    for (int t = 0; t < states.length; t++) {
      filter.step(series.observations().row(t), series.inputs().row(t));
      states[t] = filter.state(probabilities);
    }
    int n = filter.n;
    LinearizedLaw transition = filter.transition;
    NormalBeliefs beliefs = new NormalBeliefs(run);
    for (int t = states.length - 2; t >= 0; t--) {
      run.checkpoint();
      double[] p = states[t].covariance().values();
      double[] predicted =
          transition.at(new Step(t + 2L, series.inputs().row(t + 1)), states[t].mean());
      double[] f = transition.jacobian;
      double[] root =
          SmallMatrices.root(
              SmallMatrices.add(SmallMatrices.sandwich(f, p, n), 1, transition.covariance), n);
      double[] gain =
          SmallMatrices.transpose(
              SmallMatrices.solveTransposed(
                  root, SmallMatrices.solve(root, SmallMatrices.times(f, p, n, n), n), n),
              n);
      double[] shift =
          SmallMatrices.times(
              gain, SmallMatrices.add(states[t + 1].mean().clone(), -1, predicted), n, 1);
      double[] kept =
          SmallMatrices.add(Matrix.identity(n).values(), -1, SmallMatrices.times(gain, f, n, n));
      double[] later =
          SmallMatrices.add(transition.covariance.clone(), 1, states[t + 1].covariance().values());
      states[t] =
          beliefs.of(
              SmallMatrices.add(shift, 1, states[t].mean()),
              Matrix.wrap(
                  n,
                  n,
                  SmallMatrices.add(
                      SmallMatrices.sandwich(kept, p, n),
                      1,
                      SmallMatrices.sandwich(gain, later, n))),
              probabilities);
    }
    return new Smoothed(List.of(states), filter.loglik());
  }
}
