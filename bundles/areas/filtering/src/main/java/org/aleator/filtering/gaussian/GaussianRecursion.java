package org.aleator.filtering.gaussian;

import java.nio.DoubleBuffer;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.filtering.Belief;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.Conditional;
import org.aleator.api.filtering.NormalLaw;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.linalg.Matrix;
import org.aleator.filtering.core.FilterRecursion;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.numerical.SmallCholesky;

/** The loop of the Gaussian filters, which differ in how they hold and update the covariance. */
abstract class GaussianRecursion extends FilterRecursion {
  final int n;
  final LinearizedLaw transition;
  final LinearizedLaw observation;
  double[] mean;

  /** The covariance, its root or its inverse. It is replaced, never changed. */
  double[] spread;

  private final NormalBeliefs beliefs;

  private final SteadyStateCache<Matrix> covariances = new SteadyStateCache<>();

  /**
   * An update: the root L of the innovation's covariance with its log determinant, the gain times
   * L, and the new spread.
   */
  record Gain(double[] root, double logDeterminant, double[] gain, double[] spread) {
    Gain(double[] root, int order, double[] gain, double[] spread) {
      this(root, SmallCholesky.logRootDeterminant(root, order), gain, spread);
    }
  }

  GaussianRecursion(String name, boolean linear, StateSpaceModel model, Run run) {
    super(name, model, run);
    require(name, linear, "--initial", model.initial());
    require(name, linear, "--transition", model.transition());
    require(name, linear, "--observe", model.observation());
    n = model.states().size();
    transition = new LinearizedLaw(model.transition(), n, n);
    observation = new LinearizedLaw(model.observation(), model.observed().size(), n);
    if (!observation.law.hasAdditiveNoise()) {
      run.warn(
          "The observation's variance depends on the state, and "
              + name
              + " learns nothing from that. Use --method particle.");
    }
    mean = new double[n];
    spread = new double[n * n];
    beliefs = new NormalBeliefs(run);
  }

  private static void require(String name, boolean linear, String option, Conditional law) {
    String needs = name + " needs a " + (linear ? "linear " : "") + "Gaussian model, and ";
    if (!(law instanceof NormalLaw normal)) {
      throw new InputException(
          needs
              + option
              + " is not made of independent normal or multi_normal statements. Use a particle method.");
    }
    if (linear && !(normal.hasAffineMean() && normal.hasAdditiveNoise())) {
      throw new InputException(
          needs
              + "in "
              + option
              + (normal.hasAffineMean() ? " the variance depends on" : " the mean is not linear in")
              + " the state. Use an extended, unscented or particle method.");
    }
  }

  /** The spread of the initial law. */
  double[] initialSpread(Step step, LinearizedLaw initial) {
    return initial.covariance;
  }

  double[] covariance() {
    return spread;
  }

  abstract void predict(Step step);

  /** Returns the log density of the present coordinates of y. */
  abstract double update(Step step, double[] y, int[] present);

  /**
   * For a filter that holds the covariance itself: warns if an update shrinks a variance by nearly
   * all the digits of a double, since what is left of its correlations with the other states is
   * then rounding.
   */
  final void noteCancellation(double[] after) {
    for (int i = 0; i < n && n > 1; i++) {
      if (after[i * n + i] != 0 && Math.abs(after[i * n + i]) < 1e-13 * spread[i * n + i]) {
        run.warn(
            "An observation is so much more precise than the state's prior that rounding spoils this filter's covariances and log-likelihood. Use --method square-root, or a less vague --initial.");
      }
    }
  }

  /** The present coordinates of y less their prediction; it linearises the observation. */
  final double[] innovation(Step step, double[] y, int[] present) {
    double[] innovation = observation.at(step, mean);
    for (int j = 0; j < y.length; j++) {
      innovation[j] = y[j] - innovation[j];
    }
    return SmallMatrices.rows(innovation, present, 1);
  }

  /** Takes the new spread, moves the mean by the innovation, and returns that one's log density. */
  final double correct(Step step, double[] innovation, Gain gain) {
    if (gain.logDeterminant() == Double.NEGATIVE_INFINITY) {
      throw new BreakdownException(
          step.time(),
          "the observation's predicted covariance is singular. Give it some noise, or use --method square-root if rounding is the cause.");
    }
    double[] z = SmallCholesky.forward(gain.root(), innovation, innovation.length);
    mean = SmallMatrices.affine(mean, gain.gain(), z);
    spread = gain.spread();
    return SmallMatrices.logNormal(z, gain.logDeterminant());
  }

  @Override
  protected final double advance(Step step, double[] y, int[] present) {
    if (step.time() == 1) {
      LinearizedLaw initial = new LinearizedLaw(model.initial(), n, 0);
      mean = initial.at(step, new double[0]);
      spread = initialSpread(step, initial);
    } else {
      predict(step);
    }
    double term = present.length == 0 ? 0 : update(step, y, present);
    if (!SmallMatrices.isFinite(mean) || !SmallMatrices.isFinite(spread)) {
      throw new BreakdownException(
          step.time(),
          "the state's mean or covariance is not finite: the model is undefined there, or explodes.");
    }
    return term;
  }

  @Override
  public final Belief state(double... probabilities) {
    now();
    return beliefs.of(
        mean, covariances.of(spread, () -> Matrix.wrap(n, n, covariance().clone())), probabilities);
  }

  /** The mean and the covariance of an observation. */
  double[][] observed(Step step) {
    double[] centre = observation.at(step, mean);
    return new double[][] {
      centre,
      SmallMatrices.add(
          SmallMatrices.sandwich(observation.jacobian, covariance(), observation.size),
          1,
          observation.covariance)
    };
  }

  @Override
  public final Belief observation(double... probabilities) {
    double[][] moments = observed(now());
    return beliefs.of(
        moments[0], Matrix.wrap(observation.size, observation.size, moments[1]), probabilities);
  }

  @Override
  protected final double[] numbers() {
    return DoubleBuffer.allocate(n + n * n).put(mean).put(spread).array();
  }

  @Override
  protected final void load(DoubleBuffer numbers) {
    mean = new double[n];
    spread = new double[n * n];
    numbers.get(mean).get(spread);
  }
}
