package org.aleator.mcmc.predictive;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Loo;
import org.aleator.api.mcmc.LooEstimator;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.diagnostics.MixingDiagnostics;
import org.aleator.mcmc.diagnostics.ParetoSmoothing;
import org.aleator.mcmc.statements.Coordinates;
import org.osgi.service.component.annotations.Component;

/** PSIS-LOO. Leaving an observation out reweighs each draw by the inverse of its likelihood. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "psis",
    summary = "Reweighs the draws by Pareto-smoothed importance sampling",
    literature = "Vehtari, Gelman and Gabry (2017); Vehtari, Simpson, Gelman, Yao and Gabry (2024)")
public final class ParetoSmoothedLoo implements LooEstimator {
  private static final int OBSERVATIONS_A_TASK = 32;
  private static final int MOST_NAMED = 8;
  private static final int FEWEST_DRAWS = 25;
  private static final double RHAT_FAILURE = 1.1;

  @Override
  public Loo estimate(Draws draws, String logLikelihood, Run run) {
    if (draws.names().stream().map(Coordinates::base).noneMatch(logLikelihood::equals)) {
      throw new InputException(
          "The draws have no "
              + logLikelihood
              + ". Give the program a generated quantity of that name, with the log-likelihood of each observation; model:generate adds it to a fit. Name another with --loglik.");
    }
    int[] places = Coordinates.of(logLikelihood, draws.names());
    int n = places.length;
    int count = Arrays.stream(draws.values()[places[0]]).mapToInt(chain -> chain.length).sum();
    if (count < FEWEST_DRAWS) {
      throw new InputException(
          "The fit has "
              + count
              + " draws, and smoothing needs at least "
              + FEWEST_DRAWS
              + ". Thousands are usual.");
    }
    double[] elpd = new double[n];
    double[] penalties = new double[n];
    double[] shapes = new double[n];
    run.parallel(
        (n + OBSERVATIONS_A_TASK - 1) / OBSERVATIONS_A_TASK,
        task -> {
          Observation observation = new Observation(count);
          for (int i = task * OBSERVATIONS_A_TASK;
              i < Math.min(n, (task + 1) * OBSERVATIONS_A_TASK);
              i++) {
            observation.leaveOut(draws.values()[places[i]]);
            elpd[i] = observation.elpd;
            penalties[i] = observation.fitted - observation.elpd;
            shapes[i] = observation.shape;
          }
        });
    for (int i = 0; i < n; i++) {
      if (Double.isNaN(elpd[i])) {
        throw new InputException(
            draws.names().get(places[i])
                + " is not finite in every draw, and a log-likelihood must be. Check the generated quantities.");
      }
    }
    Loo loo = Loo.of(elpd, penalties, shapes, ParetoSmoothing.threshold(count));
    warn(loo, draws, run);
    return loo;
  }

  private static void warn(Loo loo, Draws draws, Run run) {
    if (loo.unreliable() > 0) {
      String rows =
          IntStream.range(0, loo.rows())
              .filter(i -> loo.paretoK()[i] > loo.threshold())
              .limit(MOST_NAMED)
              .mapToObj(i -> String.valueOf(i + 1))
              .collect(Collectors.joining(", "));
      run.warn(
          String.format(
              Locale.ROOT,
              "Pareto k is over %.2f for %d of %d observations (%s%s): each sways the fit so much that its term cannot be trusted, and elpd is likely too high. Refit without each of them, or use a more robust model.",
              loo.threshold(),
              loo.unreliable(),
              loo.rows(),
              rows,
              loo.unreliable() > MOST_NAMED ? " and more" : ""));
    }
    if (loo.rows() == 1) {
      run.warn(
          "There is one log-likelihood, so all the data are left out at once. Give one for each observation, as a vector.");
    }
    if (draws.names().contains("lp__")
        && MixingDiagnostics.rhat(
                MixingDiagnostics.split(MixingDiagnostics.even(draws.chains("lp__"))))
            > RHAT_FAILURE) {
      run.warn(
          "The chains of this fit disagree on the log density, so its elpd cannot be trusted. See mcmc:diagnose.");
    }
  }

  /** The work on one observation, whose arrays serve the next. */
  private static final class Observation {
    private final double[] logs;
    private final double[] raw;
    private final double[] weights;
    private double elpd;
    private double fitted;
    private double shape;

    Observation(int draws) {
      logs = new double[draws];
      raw = new double[draws];
      weights = new double[draws];
    }

    void leaveOut(double[][] chains) {
      int count = logs.length;
      DoubleBuffer all = DoubleBuffer.wrap(logs);
      Arrays.stream(chains).forEach(all::put);
      double greatest = Vectors.max(logs, count);
      double least = Vectors.min(logs, count);
      if (!Double.isFinite(greatest - least)) {
        elpd = Double.NaN;
        return;
      }
      for (int s = 0; s < count; s++) {
        weights[s] = logs[s] - greatest;
        raw[s] = least - logs[s];
      }
      Elementary.exp(weights, 0, weights, 0, count);
      Elementary.exp(raw, 0, raw, 0, count);
      fitted = greatest + Elementary.log(Vectors.sum(weights) / count);
      double efficiency = efficiency(chains);
      System.arraycopy(raw, 0, weights, 0, count);
      shape = ParetoSmoothing.smooth(weights, efficiency);
      // A weight that was not smoothed cancels its likelihood.
      double total = 0;
      for (int s = 0; s < count; s++) {
        total += weights[s] == raw[s] ? 1 : weights[s] / Math.max(raw[s], Double.MIN_NORMAL);
      }
      elpd = least + Elementary.log(total) - Elementary.log(Vectors.sum(weights));
    }

    /**
     * The effective share of the draws, for the mean of the likelihoods that are now in the
     * weights.
     */
    private double efficiency(double[][] chains) {
      double[][] likelihoods = new double[chains.length][];
      for (int c = 0, from = 0; c < chains.length; from += chains[c++].length) {
        likelihoods[c] = Arrays.copyOfRange(weights, from, from + chains[c].length);
      }
      double share =
          MixingDiagnostics.effectiveSize(
                  MixingDiagnostics.split(MixingDiagnostics.even(likelihoods)))
              / weights.length;
      return share > 0 ? share : 1;
    }
  }
}
