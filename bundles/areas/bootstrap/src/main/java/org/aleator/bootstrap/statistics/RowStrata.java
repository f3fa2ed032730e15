package org.aleator.bootstrap.statistics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;

/** The rows of each sample in a table. */
public record RowStrata(int[][] rows) {
  /** Those of a problem; one of all the rows, if it has none. */
  public static RowStrata of(BootstrapProblem problem) {
    return of(problem.data(), problem.strata());
  }

  /** By the values of a column, in order of appearance. */
  public static RowStrata of(Table data, Optional<String> column) {
    if (column.isEmpty()) {
      return new RowStrata(new int[][] {IntStream.range(0, data.rowCount()).toArray()});
    }
    Column labels = data.column(column.get());
    Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row = 0; row < data.rowCount(); row++) {
      groups
          .computeIfAbsent(String.valueOf(labels.label(row)), label -> IntStream.builder())
          .add(row);
    }
    return new RowStrata(
        groups.values().stream().map(group -> group.build().toArray()).toArray(int[][]::new));
  }

  /** Fills each row's place with a random row of its own stratum. */
  public void draw(int[] out, RandomStream stream) {
    if (rows.length == 1) {
      stream.indices(out, out.length, out.length);
      return;
    }
    for (int[] stratum : rows) {
      int[] picks = new int[stratum.length];
      stream.indices(picks, picks.length, picks.length);
      for (int i = 0; i < picks.length; i++) {
        out[stratum[i]] = stratum[picks[i]];
      }
    }
  }

  /** The mean of each row's stratum. */
  public double[] means(double[] x) {
    double[] means = new double[x.length];
    for (int[] stratum : rows) {
      double[] values = new double[stratum.length];
      Vectors.gather(x, stratum, values, values.length);
      double mean = Moments.mean(values, values.length);
      for (int row : stratum) {
        means[row] = mean;
      }
    }
    return means;
  }
}
