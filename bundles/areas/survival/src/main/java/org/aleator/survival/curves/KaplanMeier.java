package org.aleator.survival.curves;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.Factor;
import org.aleator.api.result.Estimates;
import org.aleator.api.survival.SurvivalCurves;
import org.aleator.api.survival.SurvivalEstimator;
import org.aleator.api.survival.SurvivalProblem;
import org.aleator.api.variates.Family;
import org.aleator.survival.times.RiskSets;
import org.aleator.survival.times.SurvivalFormula;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * The product-limit curve, with Greenwood's errors. As in R, its pointwise band is symmetric on the
 * log scale.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "kaplan-meier",
    summary = "The product-limit curve, with the log-rank test",
    literature = "Kaplan and Meier (1958)")
public final class KaplanMeier implements SurvivalEstimator {
  /** A curve this near to one half is at it. */
  private static final double ROUNDING = 1e-10;

  /** The curves of all groups, one after another, with a value for each run. */
  private record Steps(
      double[] atRisk,
      double[] censored,
      double[] survival,
      double[] se,
      double[] lower,
      double[] upper) {
    static Steps of(RiskSets sets, double z) {
      double[][] c = new double[6][sets.times().length];
      for (int g = 0; g < sets.count(); g++) {
        double survival = 1;
        double variance = 0;
        for (int k = sets.strata()[g]; k < sets.strata()[g + 1]; k++) {
          double n = sets.atRisk(g, k);
          int d = sets.deaths()[k];
          survival *= (n - d) / n;
          variance += d / (n * (n - d));
          double spread = survival > 0 ? Math.sqrt(variance) : Double.NaN;
          c[0][k] = n;
          c[1][k] = sets.starts()[k + 1] - sets.starts()[k] - d;
          c[2][k] = survival;
          c[3][k] = survival * spread;
          c[4][k] = survival * Math.exp(-z * spread);
          c[5][k] = Math.min(1, survival * Math.exp(z * spread));
        }
      }
      return new Steps(c[0], c[1], c[2], c[3], c[4], c[5]);
    }
  }

  @Override
  public SurvivalCurves estimate(SurvivalProblem problem, Optional<Double> at, Run run) {
    SurvivalFormula formula = SurvivalFormula.of(problem, run);
    List<String> marks =
        formula.terms().stream()
            .filter(term -> !term.equals("1"))
            .flatMap(term -> run.use(DesignBuilder.class).split(term, ":").stream())
            .toList();
    if (!formula.strata().isEmpty()
        || marks.contains(".")
        || marks.stream()
            .anyMatch(term -> run.use(DesignBuilder.class).split(term, "*").size() > 1)) {
      throw new InputException(
          "The right side of --formula must be 1, or the columns of the groups joined by +. For strata there is survival:cox.");
    }
    Design design = formula.design("1", marks, run);
    boolean[] events = formula.events(design.data(), run);
    Factor groups = SurvivalFormula.combinations(design.data(), marks, run);
    RiskSets sets = RiskSets.of(design.response(), events, groups);
    double level = problem.model().level();
    Steps steps =
        Steps.of(sets, run.use(Family.class, "normal").of(0, 1).upperQuantile((1 - level) / 2));
    LogRankTest test = LogRankTest.of(design.response(), events, groups, run);
    List<String> names = groups.levels();
    double[] median = medians(sets, steps.survival());
    double[] lower = medians(sets, steps.lower());
    double[] upper = medians(sets, steps.upper());
    Map<String, @Nullable Double> byGroup = new LinkedHashMap<>();
    for (int g = 0; g < median.length; g++) {
      byGroup.put(names.get(g), Double.isNaN(median[g]) ? null : median[g]);
    }
    if (byGroup.containsValue(null)) {
      run.warn("A curve does not fall to one half, so it has no median.");
    }
    Estimates estimates =
        at.map(time -> survivalAt(time, names, sets, steps, run))
            .orElseGet(() -> Estimates.of(names, median).intervals(lower, upper));
    return new SurvivalCurves(
        new SurvivalCurves.GroupEstimates(estimates.table()),
        Collections.unmodifiableMap(byGroup),
        test.result(),
        level,
        sets.events(),
        events.length,
        design.omitted(),
        Table.of(
            Column.ofText("group", names.toArray(new String[0])),
            Column.of(
                "n",
                IntStream.range(0, sets.count())
                    .mapToDouble(g -> sets.atRisk(g, sets.strata()[g]))
                    .toArray()),
            Column.of("events", test.observed()),
            Column.of("expected", test.expected()),
            Column.of("median", median),
            Column.of("lower", lower),
            Column.of("upper", upper)),
        curves(names, sets, steps));
  }

  private static Table curves(List<String> names, RiskSets sets, Steps steps) {
    String[] group = new String[sets.times().length];
    for (int g = 0; g < sets.count(); g++) {
      Arrays.fill(group, sets.strata()[g], sets.strata()[g + 1], names.get(g));
    }
    return Table.of(
        Column.ofText("group", group),
        Column.of("time", sets.times()),
        Column.of("at_risk", steps.atRisk()),
        Column.of("events", Arrays.stream(sets.deaths()).asDoubleStream().toArray()),
        Column.of("censored", steps.censored()),
        Column.of("survival", steps.survival()),
        Column.of("se", steps.se()),
        Column.of("lower", steps.lower()),
        Column.of("upper", steps.upper()));
  }

  /**
   * When each curve first falls to one half; where it rests exactly there, half way to its next
   * fall.
   */
  private static double[] medians(RiskSets sets, double[] curve) {
    return IntStream.range(0, sets.count())
        .mapToDouble(
            g -> {
              int end = sets.strata()[g + 1];
              double[] reached =
                  DoubleStream.of(ROUNDING, -ROUNDING)
                      .map(
                          margin ->
                              IntStream.range(sets.strata()[g], end)
                                  .filter(k -> curve[k] < 0.5 + margin)
                                  .mapToDouble(k -> sets.times()[k])
                                  .findFirst()
                                  .orElse(Double.NaN))
                      .toArray();
              return Double.isNaN(reached[1]) ? reached[0] : reached[0] / 2 + reached[1] / 2;
            })
        .toArray();
  }

  private static Estimates survivalAt(
      double time, List<String> names, RiskSets sets, Steps steps, Run run) {
    double[][] all = {steps.survival(), steps.se(), steps.lower(), steps.upper()};
    double[][] found = new double[all.length][names.size()];
    for (int g = 0; g < names.size(); g++) {
      int last = sets.strata()[g + 1] - 1;
      int place = Arrays.binarySearch(sets.times(), sets.strata()[g], last + 1, time);
      int k = place >= 0 ? place : -place - 2;
      boolean beyond = time > sets.times()[last] && steps.survival()[last] > 0;
      if (beyond) {
        run.warn("A group was not followed up to --at, so its survival there is unknown.");
      }
      for (int c = 0; c < all.length; c++) {
        found[c][g] = beyond ? Double.NaN : k >= sets.strata()[g] ? all[c][k] : c == 1 ? 0 : 1;
      }
    }
    return Estimates.of(names, found[0]).se(found[1]).intervals(found[2], found[3]);
  }
}
