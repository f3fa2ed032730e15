package org.aleator.filtering.series;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.aleator.api.filtering.Belief;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.linalg.Matrix;

/** Gathers the beliefs of successive steps into a column for each summary of each coordinate. */
final class BeliefColumns {
  /** Those of the lower end, the median and the upper end, and then any others. */
  final double[] probabilities;

  private final List<String> names;
  private final double[][][] columns;
  private final double[] ess;
  private Optional<Matrix> covariance = Optional.empty();
  private int count;

  BeliefColumns(List<String> names, StateSpaceAnalyzer.Bands bands, int steps) {
    this.names = names;
    probabilities =
        DoubleStream.concat(
                DoubleStream.of((1 - bands.level()) / 2, 0.5, (1 + bands.level()) / 2),
                Arrays.stream(bands.quantiles()))
            .toArray();
    columns = new double[names.size()][3 + probabilities.length][steps];
    ess = new double[steps];
  }

  void add(Belief belief) {
    for (int j = 0; j < columns.length; j++) {
      columns[j][0][count] = belief.mean()[j];
      columns[j][1][count] = Math.sqrt(Math.max(0, belief.covariance().get(j, j)));
      columns[j][2][count] = belief.mode()[j];
      for (int q = 0; q < probabilities.length; q++) {
        columns[j][3 + q][count] = belief.quantiles()[j][q];
      }
    }
    ess[count++] = belief.ess();
    covariance = Optional.of(belief.covariance());
  }

  int count() {
    return count;
  }

  /** The covariance at the last step. */
  Optional<Matrix> covariance() {
    return covariance;
  }

  /** The effective sample sizes, if there is a sample. */
  Optional<double[]> ess() {
    return count > 0 && Double.isFinite(ess[0])
        ? Optional.of(Arrays.copyOf(ess, count))
        : Optional.empty();
  }

  Map<String, StateSpaceAnalyzer.Track> tracks() {
    Map<String, StateSpaceAnalyzer.Track> tracks = new LinkedHashMap<>();
    for (int j = 0; j < columns.length; j++) {
      double[][] own =
          Arrays.stream(columns[j])
              .map(column -> count == column.length ? column : Arrays.copyOf(column, count))
              .toArray(double[][]::new);
      Map<String, double[]> further = new LinkedHashMap<>();
      for (int q = 3; q < probabilities.length; q++) {
        further.put(
            "q" + BigDecimal.valueOf(probabilities[q]).movePointRight(2).toPlainString(),
            own[3 + q]);
      }
      tracks.put(
          names.get(j),
          new StateSpaceAnalyzer.Track(own[0], own[1], own[2], own[3], own[4], own[5], further));
    }
    return tracks;
  }
}
