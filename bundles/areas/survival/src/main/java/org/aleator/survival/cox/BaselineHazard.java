package org.aleator.survival.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.survival.times.RiskSets;

/**
 * One stratum's cumulative hazard at each of its events, for a row whose linear predictor about the
 * columns' means is {@code top}.
 *
 * @param end the last time that the stratum was followed to
 * @param variance that of the hazard, if the coefficients were known
 * @param gradient for each time in turn: minus the hazard's derivative with respect to each
 *     estimable coefficient
 */
record BaselineHazard(
    double top, double end, double[] time, double[] hazard, double[] variance, double[] gradient) {
  /**
   * Breslow's estimate, with the fit's rule for ties. The units are those of the likelihood's
   * columns.
   */
  static List<BaselineHazard> of(
      PartialLikelihood likelihood,
      RiskSets sets,
      PartialLikelihood.Hazards hazards,
      double[] units) {
    int p = units.length;
    List<BaselineHazard> all = new ArrayList<>();
    for (int s = 0; s < sets.count(); s++) {
      int from = sets.strata()[s];
      int to = sets.strata()[s + 1];
      double[] time =
          IntStream.range(from, to)
              .filter(k -> sets.deaths()[k] > 0)
              .mapToDouble(k -> sets.times()[k])
              .toArray();
      double[] hazard = new double[time.length];
      double[] variance = new double[time.length];
      double[] gradient = new double[time.length * p];
      PartialLikelihood.RiskSums sums = likelihood.new RiskSums();
      for (int k = to - 1, at = time.length; k >= from; k--) {
        sums.add(k, hazards.risk());
        if (sets.deaths()[k] > 0) {
          double share = 1 / sums.total;
          hazard[--at] = sums.inverse * share;
          variance[at] = sums.squares * share * share;
          for (int j = 0; j < p; j++) {
            gradient[at * p + j] =
                (sums.squares * sums.first[j] - sums.mixed * sums.ofEvents[j])
                    * share
                    * share
                    * units[j];
          }
        }
      }
      accumulate(hazard, 1);
      accumulate(variance, 1);
      accumulate(gradient, p);
      all.add(
          new BaselineHazard(
              hazards.tops()[s], sets.times()[to - 1], time, hazard, variance, gradient));
    }
    return all;
  }

  private static void accumulate(double[] steps, int stride) {
    for (int i = stride; i < steps.length; i++) {
      steps[i] += steps[i - stride];
    }
  }

  /** The last event at or before a time; -1 if there is none. */
  int place(double when) {
    int found = Arrays.binarySearch(time, when);
    return found >= 0 ? found : -found - 2;
  }
}
