package org.aleator.bootstrap.jackknife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.data.Statistic;
import org.aleator.bootstrap.statistics.RowStrata;
import org.aleator.kernels.Vectors;

/**
 * The values of a statistic with each row, or each group of rows, left out.
 *
 * @param values value j without group i is {@code [j][i]}
 * @param strata the groups of each sample
 */
public record Jackknife(double[][] values, RowStrata strata) {
  /** Beyond this many rows a statistic that has no shortcut is evaluated without whole groups. */
  public static final int MOST_SINGLE = 5000;

  private static final int GROUPS = 500;
  private static final int BLOCK = 16;

  /** Without each row, however many there are. */
  public static Jackknife ofRows(BootstrapProblem problem, Run run) {
    double[][] values =
        quick(problem)
            .orElseGet(
                () ->
                    evaluate(
                        problem, IntStream.range(0, problem.data().rowCount()).toArray(), run));
    return new Jackknife(values, RowStrata.of(problem));
  }

  /** Without each row, if that can be done at a fair cost. */
  public static Optional<Jackknife> ifCheap(BootstrapProblem problem, Run run) {
    return problem.data().rowCount() <= MOST_SINGLE
        ? Optional.of(ofRows(problem, run))
        : quick(problem).map(values -> new Jackknife(values, RowStrata.of(problem)));
  }

  /**
   * Without each run of so many neighbours; for a block of 1, without each row or, if those are too
   * many, each of some interleaved groups.
   */
  public static Jackknife of(BootstrapProblem problem, int block, Run run) {
    if (block == 1) {
      return ifCheap(problem, run).orElseGet(() -> interleaved(problem, run));
    }
    int n = problem.data().rowCount();
    int count = Math.max(2, n / block);
    int length = n / count < block ? n / count : block;
    int merged = (count - 1) / GROUPS + 1;
    int[] group =
        IntStream.range(0, n)
            .map(row -> Math.min(row / (length * merged), count / merged - 1))
            .toArray();
    double[][] values = evaluate(problem, group, run);
    return new Jackknife(
        values, new RowStrata(new int[][] {IntStream.range(0, values[0].length).toArray()}));
  }

  private static Jackknife interleaved(BootstrapProblem problem, Run run) {
    int[] group = new int[problem.data().rowCount()];
    List<int[]> strata = new ArrayList<>();
    int first = 0;
    for (int[] rows : RowStrata.of(problem).rows()) {
      int count = Math.min(GROUPS, rows.length);
      for (int i = 0; i < rows.length; i++) {
        group[rows[i]] = first + i % count;
      }
      strata.add(IntStream.range(first, first + count).toArray());
      first += count;
    }
    return new Jackknife(
        evaluate(problem, group, run), new RowStrata(strata.toArray(int[][]::new)));
  }

  private static Optional<double[][]> quick(BootstrapProblem problem) {
    double[][] values = new double[problem.statistic().size()][];
    for (int j = 0; j < values.length; j++) {
      Optional<double[]> shortcut =
          problem.statistic().component(j).prepare(problem.data()).leaveOneOut();
      if (shortcut.isEmpty()) {
        return Optional.empty();
      }
      values[j] = shortcut.get();
    }
    return Optional.of(values);
  }

  private static double[][] evaluate(BootstrapProblem problem, int[] group, Run run) {
    Statistic.Prepared statistic = problem.statistic().prepare(problem.data());
    int count = Arrays.stream(group).max().orElseThrow() + 1;
    List<double[]> all = new ArrayList<>();
    run.<List<double[]>>blocks(
        (count - 1) / BLOCK + 1,
        (block, own) -> {
          Statistic.Evaluator evaluator = statistic.evaluator();
          return IntStream.range((int) block * BLOCK, (int) Math.min(count, (block + 1) * BLOCK))
              .mapToObj(
                  gone -> {
                    own.checkpoint();
                    return evaluator.values(without(group, gone), own);
                  })
              .toList();
        },
        all::addAll);
    return IntStream.range(0, problem.statistic().size())
        .mapToObj(j -> all.stream().mapToDouble(row -> row[j]).toArray())
        .toArray(double[][]::new);
  }

  private static int[] without(int[] group, int gone) {
    int[] rows = new int[group.length];
    int kept = 0;
    for (int row = 0; row < group.length; row++) {
      rows[kept] = row;
      kept += group[row] == gone ? 0 : 1;
    }
    return Arrays.copyOf(rows, kept);
  }

  /** How much one more copy of each group would add to value j. They sum to 0 in each stratum. */
  public double[] effects(int j) {
    double[] effects = strata.means(values[j]);
    for (int[] stratum : strata.rows()) {
      double share = (stratum.length - 1.0) / stratum.length;
      for (int i : stratum) {
        effects[i] = share * (effects[i] - values[j][i]);
      }
    }
    return effects;
  }

  /** The standard error of value j. */
  public double se(int j) {
    double[] effects = effects(j);
    double variance = 0;
    for (int[] stratum : strata.rows()) {
      for (int i : stratum) {
        variance += effects[i] * effects[i] * stratum.length / Math.max(1, stratum.length - 1);
      }
    }
    return Math.sqrt(variance);
  }

  /** Quenouille's estimate of the bias of value j. */
  public double bias(int j, double estimate) {
    double[] means = strata.means(values[j]);
    return Arrays.stream(strata.rows())
        .mapToDouble(stratum -> (stratum.length - 1) * (means[stratum[0]] - estimate))
        .sum();
  }

  /**
   * The acceleration of value j: a sixth of the skewness of its linear part. NaN if that is
   * constant.
   */
  public double acceleration(int j) {
    double[] effects = effects(j);
    double scale = Math.sqrt(Vectors.dot(effects, effects));
    double cubes = 0;
    for (double effect : effects) {
      double d = effect / scale;
      cubes += d * d * d;
    }
    return cubes / 6;
  }
}
