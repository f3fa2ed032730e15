package org.aleator.api.filtering;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Runs a state-space model over a whole series, by whichever filter or smoother it is given. */
@ProviderType
@Kind(
    name = "state-space-analyzer",
    summary = "Filters, smooths, forecasts, simulates and fits a whole series",
    byDefault = "sequential")
public interface StateSpaceAnalyzer {
  /** The state at each step, given the observations up to it. */
  StateEstimates filter(
      StateSpaceModel model, Series series, StateFilter filter, Bands bands, Run run);

  /** The state at each step, given all the observations. */
  StateEstimates smooth(
      StateSpaceModel model, Series series, StateSmoother smoother, Bands bands, Run run);

  /**
   * The steps after the series. The future has a row for each of them, and a column for each input.
   */
  Forecast forecast(
      StateSpaceModel model,
      Series series,
      Matrix future,
      StateFilter filter,
      Bands bands,
      Run run);

  /**
   * One path, with a step for each row of the inputs. Its columns are {@code t}, the inputs, the
   * states and the observations.
   *
   * @throws InputException if a value is not finite
   */
  Table simulate(StateSpaceModel model, Matrix inputs, Run run);

  /**
   * Estimates some of the model's inputs, as constants.
   *
   * @throws InputException if there is no likelihood at the start
   */
  StateSpaceFitter.Fit fit(
      Estimation problem, StateFilter filter, StateSpaceFitter fitter, Run run);

  /**
   * The quantiles that describe each step.
   *
   * @param level the probability between the lower and the upper end
   * @param quantiles the probabilities of any further ones
   */
  record Bands(double level, double... quantiles) {
    /** Checks the probabilities. */
    public Bands {
      if (!(level > 0 && level < 1)) {
        throw new InputException("--level must lie between 0 and 1, not " + level + ".");
      } else if (!Arrays.stream(quantiles).allMatch(p -> p > 0 && p < 1)) {
        throw new InputException(
            "--quantiles must lie between 0 and 1, not " + Arrays.toString(quantiles) + ".");
      }
    }
  }

  /**
   * What is known of one coordinate, with an entry for each step.
   *
   * @param mean its mean
   * @param sd its standard deviation
   * @param mode its mode
   * @param lower the lower end of its band
   * @param median its median
   * @param upper the upper end of its band
   * @param quantiles the further quantiles, by names such as {@code q10}
   */
  record Track(
      double[] mean,
      double[] sd,
      double[] mode,
      double[] lower,
      double[] median,
      double[] upper,
      @Inline Map<String, double[]> quantiles) {}

  /**
   * The states along a series. After a breakdown it holds the steps before it.
   *
   * @param loglik the log-likelihood; null after a breakdown
   * @param steps the number of steps
   * @param states each coordinate of the state
   * @param covariance that of the state at the last step
   * @param ess the effective sample size at each step, if a filter keeps a sample
   * @param verdict failed, after a breakdown
   */
  record StateEstimates(
      @Nullable Double loglik,
      int steps,
      Map<String, Track> states,
      Optional<Matrix> covariance,
      Optional<double[]> ess,
      Verdict verdict)
      implements Outcome {}

  /**
   * The steps after a series. After a breakdown it holds the steps before it.
   *
   * @param steps the number of steps
   * @param observations each observed coordinate
   * @param states each coordinate of the state
   * @param verdict failed, after a breakdown
   */
  record Forecast(
      int steps, Map<String, Track> observations, Map<String, Track> states, Verdict verdict)
      implements Outcome {}

  /**
   * Parameters to estimate.
   *
   * @param model the model, among whose inputs they are
   * @param series the observations, and the model's other inputs in order
   * @param start the parameters and where they begin
   * @param lower the least values of some of them
   * @param upper the greatest values of some of them
   * @param logPriors the terms of their log prior density; none if there is no prior
   */
  record Estimation(
      StateSpaceModel model,
      Series series,
      Point start,
      Optional<Point> lower,
      Optional<Point> upper,
      List<MultivariateFunction> logPriors) {
    /** With no bounds and no prior. */
    public static Estimation of(StateSpaceModel model, Series series, Point start) {
      return new Estimation(model, series, start, Optional.empty(), Optional.empty(), List.of());
    }
  }
}
