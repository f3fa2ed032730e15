package org.aleator.arima.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.ArimaOrder;
import org.aleator.api.filtering.ArimaProblem;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.arima.process.ArimaStructure;
import org.aleator.arima.process.LagPolynomials;

/**
 * Chooses the orders by AICc, moving to the best neighbour until none is better (Hyndman and
 * Khandakar, 2008). A model with a root near the unit circle is passed over, since it forecasts
 * badly.
 */
final class OrderSearch {
  private static final int[] MOST = {5, 5, 2, 2, 1};
  private static final double LEAST_ROOT = 1.01;

  private final SeriesFrame frame;
  private final ArimaProblem problem;
  private final int d;
  private final int seasonalD;
  private final boolean intercept;
  private final Run run;

  /** By p, q, P, Q and the drift. */
  private final Map<List<Integer>, Candidate> tried = new LinkedHashMap<>();

  /** The AICc is NaN for a model that was passed over. */
  private record Candidate(String model, double aicc) {}

  OrderSearch(SeriesFrame frame, ArimaProblem problem, boolean intercept, Run run) {
    this.frame = frame;
    this.problem = problem;
    this.run = run;
    double[] errors = errors(frame, run);
    int period = problem.period();
    seasonalD =
        problem
            .seasonal()
            .map(ArimaOrder::d)
            .orElseGet(() -> period > 1 ? Differencing.seasonal(errors, period) : 0);
    d =
        Differencing.plain(
            LagPolynomials.apply(LagPolynomials.differences(0, seasonalD, period), errors));
    this.intercept = intercept && d + seasonalD == 0;
  }

  /** The series less its least-squares regression. */
  private static double[] errors(SeriesFrame frame, Run run) {
    double[] y = frame.y().clone();
    if (frame.slopes().length > 0) {
      double[] b =
          run.use(LinearFitter.class)
              .fit(
                  RegressionProblem.of(
                      frame.design().x().columns(),
                      Arrays.stream(y).filter(Double::isFinite).toArray()),
                  run)
              .coefficients();
      IntStream.range(1, b.length)
          .filter(j -> !Double.isNaN(b[j]))
          .forEach(j -> ArimaLikelihood.addTimes(-b[j], frame.slopes()[j - 1], y));
    }
    return y;
  }

  ArimaEstimate best() {
    List<Integer> best = allowed(0, 0, 0, 0, 0);
    // No criterion can weigh an exact fit, which a straight line has once it has its drift.
    ArimaEstimate simplest = estimate(best, false);
    ArimaEstimate drifting = attempt(allowed(0, 0, 0, 0, 1)).orElse(simplest);
    if (simplest.likelihood().isExact() || drifting.likelihood().isExact()) {
      return simplest.likelihood().isExact() ? simplest : drifting;
    }
    List<List<Integer>> next =
        List.of(
            best,
            allowed(0, 0, 0, 0, 1),
            allowed(2, 2, 1, 1, 1),
            allowed(1, 0, 1, 0, 1),
            allowed(0, 1, 0, 1, 1));
    for (int round = 0; round < 50; round++) {
      List<Integer> before = best;
      for (List<Integer> candidate : next) {
        double aicc = aicc(candidate);
        best = !Double.isNaN(aicc) && !(aicc >= aicc(best)) ? candidate : best;
      }
      if (round > 0 && best.equals(before)) {
        break;
      }
      next = neighbors(best);
    }
    return estimate(best, false);
  }

  private List<List<Integer>> neighbors(List<Integer> at) {
    List<List<Integer>> all = new ArrayList<>();
    for (int first = -1; first <= 1; first++) {
      for (int second = -1; second <= 1; second++) {
        all.add(allowed(at.get(0) + first, at.get(1) + second, at.get(2), at.get(3), at.get(4)));
        all.add(allowed(at.get(0), at.get(1), at.get(2) + first, at.get(3) + second, at.get(4)));
      }
    }
    all.add(allowed(at.get(0), at.get(1), at.get(2), at.get(3), 1 - at.get(4)));
    return all;
  }

  /** The nearest orders that are within the limits, and agree with what was given. */
  private List<Integer> allowed(int... orders) {
    int[] within =
        IntStream.range(0, MOST.length)
            .map(j -> Math.max(0, Math.min(MOST[j], orders[j])))
            .toArray();
    int period = problem.period();
    int seasons = period == 1 ? 0 : frame.observed() / period / 3;
    return List.of(
        period > 1 ? Math.min(within[0], period - 1) : within[0],
        period > 1 ? Math.min(within[1], period - 1) : within[1],
        problem.seasonal().map(ArimaOrder::p).orElse(Math.min(seasons, within[2])),
        problem.seasonal().map(ArimaOrder::q).orElse(Math.min(seasons, within[3])),
        problem.drift().map(drift -> drift ? 1 : 0).orElse(d + seasonalD == 1 ? within[4] : 0));
  }

  private ArimaStructure structure(List<Integer> at) {
    return new ArimaStructure(
        new ArimaOrder(at.get(0), d, at.get(1)),
        new ArimaOrder(at.get(2), seasonalD, at.get(3)),
        problem.period());
  }

  private ArimaEstimate estimate(List<Integer> at, boolean thorough) {
    return ArimaEstimate.of(
        frame,
        structure(at),
        new ArimaEstimate.MeanTerms(intercept, at.get(4) == 1),
        thorough,
        run);
  }

  private Optional<ArimaEstimate> attempt(List<Integer> at) {
    try {
      return Optional.of(estimate(at, false));
    } catch (InputException tooLargeForTheSeries) {
      return Optional.empty();
    }
  }

  private double aicc(List<Integer> at) {
    return tried
        .computeIfAbsent(
            at,
            key -> {
              ArimaStructure structure = structure(at);
              String name = structure + (at.get(4) == 1 ? " with drift" : "");
              return new Candidate(
                  name,
                  attempt(at)
                      .filter(
                          found ->
                              found.verdict().isOk()
                                  && structure.rootsExceed(found.coefficients(), false, LEAST_ROOT)
                                  && structure.rootsExceed(found.coefficients(), true, LEAST_ROOT))
                      .map(ArimaEstimate::aicc)
                      .orElse(Double.NaN));
            })
        .aicc();
  }

  /** The models that were tried, the best first. */
  Table candidates() {
    return Table.ofRecords(
        tried.values().stream().sorted(Comparator.comparingDouble(Candidate::aicc)).toList());
  }
}
