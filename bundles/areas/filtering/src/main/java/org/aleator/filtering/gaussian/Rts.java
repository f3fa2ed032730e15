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
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;
import org.osgi.service.component.annotations.Component;

/**
 * A square-root filter forwards, and a correction backwards that also works on roots alone. Under a
 * vague prior the covariances themselves would lose the small variances to rounding.
 */
@Component
@Algorithm(
    name = "rts",
    summary = "The exact smoother of a linear Gaussian model",
    advice = "The default for linear Gaussian models",
    literature = "Rauch, Tung and Striebel (1965)")
public final class Rts implements StateSmoother {
  /**
   * A pivot under this share of its row's length is rounding: the earlier states determine that
   * one.
   */
  private static final double DETERMINED = 1e-14;

  /**
   * The smoother's gain, and a root, of 2 n columns, of the state's covariance given the next
   * state.
   */
  private record Backward(double[] gain, double[] conditional) {}

  @Override
  public Smoothed smooth(StateSpaceModel model, Series series, double[] probabilities, Run run) {
    GaussianRecursion filter = new SquareRootFilter.Rotations("rts", model, run);
    int steps = series.length();
    double[][] means = new double[steps][];
    double[][] roots = new double[steps][];
    for (int t = 0; t < steps; t++) {
      filter.step(series.observations().row(t), series.inputs().row(t));
      means[t] = filter.mean;
      roots[t] = filter.spread;
    }
    Belief[] states = new Belief[steps];
    if (steps > 0) {
      states[steps - 1] = filter.state(probabilities);
    }
    int n = filter.n;
    LinearizedLaw transition = filter.transition;
    NormalBeliefs beliefs = new NormalBeliefs(run);
    SteadyStateCache<Backward> backwards = new SteadyStateCache<>();
    for (int t = steps - 2; t >= 0; t--) {
      run.checkpoint();
      double[] predicted = transition.at(new Step(t + 2L, series.inputs().row(t + 1)), means[t]);
      double[] filtered = roots[t];
      Backward back =
          transition.constant
              ? backwards.of(filtered, () -> backward(transition, filtered, n))
              : backward(transition, filtered, n);
      means[t] =
          SmallMatrices.affine(
              means[t], back.gain(), SmallMatrices.add(means[t + 1].clone(), -1, predicted));
      double[] array = new double[3 * n * n];
      SmallMatrices.copy(back.conditional(), 0, 2 * n, array, 0, 3 * n, n, 2 * n);
      SmallMatrices.copy(
          SmallMatrices.times(back.gain(), roots[t + 1], n, n), 0, n, array, 2 * n, 3 * n, n, n);
      SmallMatrices.triangulate(array, n);
      roots[t] = SmallMatrices.block(array, 0, 3 * n, n, n);
      states[t] =
          beliefs.of(means[t], Matrix.wrap(n, n, SmallMatrices.square(roots[t], n)), probabilities);
    }
    return new Smoothed(List.of(states), filter.loglik());
  }

  /**
   * Rotates [sqrt Q, F S; 0, S] to [P, 0; G P, C]. Where a pivot of P is zero, what stands under it
   * is moved to a spare column, and so ends up in C.
   */
  private static Backward backward(LinearizedLaw transition, double[] filtered, int n) {
    int width = 3 * n;
    double[] array = new double[2 * n * width];
    SmallMatrices.copy(transition.root, 0, n, array, 0, width, n, n);
    SmallMatrices.copy(
        SmallMatrices.times(transition.jacobian, filtered, n, n), 0, n, array, n, width, n, n);
    SmallMatrices.copy(filtered, 0, n, array, n * width + n, width, n, n);
    for (int i = 0; i < n; i++) {
      SmallMatrices.triangulate(array, 2 * n, i, i + 1);
      if (array[i * width + i] <= DETERMINED * Vectors.norm(array, i * width, i)) {
        array[i * width + i] = 0;
        for (int k = i + 1; k < 2 * n; k++) {
          array[k * width + 2 * n + i] = array[k * width + i];
          array[k * width + i] = 0;
        }
      }
    }
    double[] predicted = SmallMatrices.block(array, 0, width, n, n);
    double[] product =
        SmallMatrices.transpose(SmallMatrices.block(array, n * width, width, n, n), n);
    return new Backward(
        SmallMatrices.transpose(SmallCholesky.backward(predicted, product, n), n),
        SmallMatrices.block(array, n * width + n, width, n, 2 * n));
  }
}
