package org.aleator.arima.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.arima.process.ArimaStructure;
import org.aleator.arima.process.ArmaProcess;

/**
 * Searches for the maximum of the likelihood. Where factors can cancel it often has several, so the
 * search begins on both sides of the ridge along which they do. A long series is first explored by
 * its conditional sum of squares, which is far cheaper and then has nearly the same minima.
 */
final class MaximumSearch {
  /** From so many values on, and so many for each state, a series is long. */
  private static final int LONG = 300;

  private static final int LONG_FOR_EACH_LAG = 20;

  /** A second maximum within this of the log-likelihood's is one that a test would not reject. */
  private static final double RIVAL = 2;

  /** A conditional minimum whose log-likelihood is so far below the best is not followed up. */
  private static final double HOPELESS = 5;

  private static final double STEP = 2e-5;

  private MaximumSearch() {}

  static Minimum of(
      ArimaStructure structure, ArimaLikelihood likelihood, boolean thorough, Run run) {
    // Per value and from that of white noise, so that it has the same scale for every series.
    double origin = likelihood.profile(ArmaProcess.NOISE).orElseThrow().loglik();
    MultivariateFunction loss =
        at ->
            likelihood
                .profile(structure.process(structure.coefficients(at)))
                .map(fit -> 1 + (origin - fit.loglik()) / likelihood.used())
                .orElse(Double.NaN);
    List<double[]> starts = starts(structure, thorough);
    double[] series = likelihood.differenced();
    ArmaProcess widest = structure.process(starts.get(0));
    long known = Arrays.stream(series).filter(Double::isFinite).count();
    if (known
        >= Math.max(LONG, LONG_FOR_EACH_LAG * Math.max(widest.ar().length, widest.ma().length))) {
      starts = conditionalMinima(structure, series, starts, run);
    }
    List<Minimum> found =
        starts.stream()
            .map(
                start ->
                    minimize(
                        loss,
                        Double.isFinite(loss.value(start)) ? start : new double[start.length],
                        run))
            .toList();
    Minimum best =
        found.stream()
            .reduce(
                (a, b) ->
                    b.value()
                            < a.value() + (b.verdict().isOk() && !a.verdict().isOk() ? 1e-9 : -1e-9)
                        ? b
                        : a)
            .orElseThrow();
    found.stream()
        .filter(other -> other.verdict().isOk())
        .mapToDouble(other -> (other.value() - best.value()) * likelihood.used())
        .filter(gap -> gap > 1e-3 && gap < RIVAL)
        .min()
        .ifPresent(
            gap ->
                run.warn(
                    String.format(
                        Locale.ROOT,
                        "The log-likelihood has another maximum, only %.2g lower, so the coefficients are less certain than their errors say. The orders may be too high.",
                        gap)));
    return best;
  }

  /**
   * Every parameter has a scale of 1, whatever its size, so the differences have one fixed step.
   */
  private static Minimum minimize(MultivariateFunction loss, double[] start, Run run) {
    MultivariateFunction differenced =
        new MultivariateFunction() {
          @Override
          public double value(double[] x) {
            return loss.value(x);
          }

          @Override
          public double gradient(double[] x, double[] gradient) {
            double[] at = x.clone();
            for (int j = 0; j < x.length; j++) {
              at[j] = x[j] + STEP;
              double above = loss.value(at);
              at[j] = x[j] - STEP;
              gradient[j] = (above - loss.value(at)) / (2 * STEP);
              at[j] = x[j];
            }
            return loss.value(x);
          }
        };
    return run.nested(
        inner ->
            inner
                .use(Minimizer.class, Arguments.of("tolerance", 1e-5))
                .minimize(MinimizationProblem.of(differenced, start), inner),
        warning -> {});
  }

  private static List<double[]> starts(ArimaStructure structure, boolean thorough) {
    int[] sizes = structure.sizes();
    List<double[]> starts = new ArrayList<>(List.of(new double[structure.count()]));
    boolean plain = sizes[0] > 0 && sizes[1] > 0;
    boolean seasonal = sizes[2] > 0 && sizes[3] > 0;
    for (double partial :
        thorough && (plain || seasonal) ? new double[] {0.9, -0.9} : new double[0]) {
      double[] x = new double[structure.count()];
      int at = 0;
      for (int b = 0; b < sizes.length; b++) {
        if (b < 2 ? plain : seasonal) {
          x[at] = b % 2 == 0 ? 1.5 * partial : partial;
        }
        at += sizes[b];
      }
      starts.add(x);
    }
    return starts;
  }

  /**
   * The distinct ones that are nearly the least, each moved inside the unit circle, where the slope
   * says something.
   */
  private static List<double[]> conditionalMinima(
      ArimaStructure structure, double[] series, List<double[]> starts, Run run) {
    double origin = conditionalSquares(ArmaProcess.NOISE, series);
    MultivariateFunction loss =
        at ->
            1
                + Math.log(
                        conditionalSquares(structure.process(structure.coefficients(at)), series)
                            / origin)
                    / 2;
    if (!(origin > 0)) {
      return starts;
    }
    List<Minimum> found =
        starts.stream()
            .map(start -> minimize(loss, start, run))
            .sorted(Comparator.comparingDouble(Minimum::value))
            .toList();
    List<double[]> distinct = new ArrayList<>();
    for (Minimum minimum : found) {
      double[] x = structure.inside(minimum.x());
      if (!((minimum.value() - found.get(0).value()) * series.length > HOPELESS)
          && distinct.stream()
              .allMatch(
                  other ->
                      IntStream.range(0, x.length)
                          .anyMatch(j -> Math.abs(x[j] - other[j]) > 0.01))) {
        distinct.add(x);
      }
    }
    return distinct;
  }

  /** With everything before the series taken as 0, and a gap as its prediction. */
  private static double conditionalSquares(ArmaProcess process, double[] series) {
    double[] ar = process.ar();
    double[] ma = process.ma();
    int[] arLags = IntStream.range(0, ar.length).filter(j -> ar[j] != 0).toArray();
    int[] maLags = IntStream.range(0, ma.length).filter(j -> ma[j] != 0).toArray();
    int before = Math.max(ar.length, ma.length);
    double[] y = new double[before + series.length];
    double[] e = new double[y.length];
    double squares = 0;
    for (int t = before; t < y.length; t++) {
      double predicted = 0;
      for (int j : arLags) {
        predicted += ar[j] * y[t - 1 - j];
      }
      for (int j : maLags) {
        predicted += ma[j] * e[t - 1 - j];
      }
      y[t] = Double.isNaN(series[t - before]) ? predicted : series[t - before];
      e[t] = y[t] - predicted;
      squares += e[t] * e[t];
    }
    return squares;
  }
}
