package org.aleator.survival.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerical.NumericalLayer;
import org.aleator.api.regression.Factor;
import org.aleator.api.survival.CoxFit;
import org.aleator.survival.times.Pivots;
import org.aleator.survival.times.RiskSets;

/**
 * The score test for adding each term times g(t) to the model (Grambsch and Therneau, 1994). The
 * scale of time g is the pooled Kaplan-Meier curve just before t, so a few late times cannot sway
 * it.
 */
final class Proportionality {
  private Proportionality() {}

  static Map<String, CoxFit.ChiSquare> test(
      CoxFrame frame, PartialLikelihood likelihood, NewtonAscent fit, int[] kept, Run run) {
    double[] g = timeScale(frame);
    PartialLikelihood.Derivatives first = likelihood.derivatives(fit.hazards(), k -> g[k]);
    Matrix second = likelihood.derivatives(fit.hazards(), k -> g[k] * g[k]).information();
    Matrix explained =
        run.use(NumericalLayer.class)
            .information(fit.end().information())
            .orElseThrow()
            .covariance(first.information());
    Matrix variance = second.plus(-1, explained);
    Map<String, List<Integer>> terms = new LinkedHashMap<>();
    for (int j = 0; j < kept.length; j++) {
      terms
          .computeIfAbsent(frame.design().x().terms().get(kept[j] + 1), term -> new ArrayList<>())
          .add(j);
    }
    terms.put("(all)", IntStream.range(0, kept.length).boxed().toList());
    Map<String, CoxFit.ChiSquare> tests = new LinkedHashMap<>();
    terms.forEach(
        (term, own) -> {
          int[] columns = own.stream().mapToInt(Integer::intValue).toArray();
          Matrix block =
              Matrix.tabulate(
                  columns.length, columns.length, (i, j) -> variance.get(columns[i], columns[j]));
          boolean defined =
              Pivots.independent(
                          block,
                          1e-10
                              * Arrays.stream(fit.end().information().diagonal())
                                  .min()
                                  .orElseThrow())
                      .length
                  == columns.length;
          tests.put(
              term,
              NewtonCox.chiSquare(
                  defined
                      ? Pivots.quadraticForm(variance, first.score(), columns, run)
                      : Double.NaN,
                  columns.length,
                  run));
        });
    return Collections.unmodifiableMap(tests);
  }

  /** For each run, about the mean of the events. */
  private static double[] timeScale(CoxFrame frame) {
    RiskSets sets = frame.sets();
    RiskSets pooled =
        sets.count() == 1
            ? sets
            : RiskSets.of(
                frame.byTime(),
                frame.design().response(),
                frame.events(),
                new Factor(List.of("all"), new int[frame.events().length]));
    double[] before = new double[pooled.times().length];
    double survival = 1;
    double mean = 0;
    for (int k = 0; k < before.length; k++) {
      before[k] = survival;
      mean += survival * pooled.deaths()[k];
      survival *= 1 - (double) pooled.deaths()[k] / pooled.atRisk(0, k);
    }
    double centre = mean / pooled.events();
    double[] g = new double[sets.times().length];
    for (int k = 0; k < g.length; k++) {
      int found = sets.count() == 1 ? k : Arrays.binarySearch(pooled.times(), sets.times()[k]);
      g[k] = centre - before[found >= 0 ? found : -found - 2];
    }
    return g;
  }
}
