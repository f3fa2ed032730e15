package org.aleator.bootstrap.schemes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.rng.RandomStream;
import org.aleator.bootstrap.statistics.LeastSquaresCoefficients;

/** The loop that every random scheme shares. */
public final class Resampling {
  /** A block is about this many rows in all, so that its set-up is small beside its work. */
  private static final int ROWS_A_BLOCK = 1 << 17;

  private static final int FEWEST_BLOCKS = 64;

  private Resampling() {}

  /** Fills in the rows of one resample after another. */
  @FunctionalInterface
  public interface Rows {
    /** The next resample. The array still holds the one before. */
    void next(int[] rows, RandomStream stream);
  }

  /** The usual number of replicates in a block. */
  public static int blockSize(BootstrapProblem problem) {
    return Math.max(
        1,
        Math.min(ROWS_A_BLOCK / problem.data().rowCount(), problem.replicates() / FEWEST_BLOCKS));
  }

  /** The statistic's values on the data. */
  public static double[] estimates(BootstrapProblem problem, Run run) {
    return problem
        .statistic()
        .prepare(problem.data())
        .evaluator()
        .values(IntStream.range(0, problem.data().rowCount()).toArray(), run);
  }

  /**
   * The values on selections of rows. Each block gets a picker, made for its number of replicates.
   */
  public static double[][] ofRows(
      BootstrapProblem problem, int size, IntFunction<Rows> pickers, Run run) {
    Statistic.Prepared statistic = problem.statistic().prepare(problem.data());
    return collect(
        problem,
        size,
        count -> {
          Statistic.Evaluator evaluator = statistic.evaluator();
          Rows picker = pickers.apply(count);
          int[] rows = new int[problem.data().rowCount()];
          return own -> {
            picker.next(rows, own.stream());
            return evaluator.values(rows, own);
          };
        },
        run);
  }

  /** The values on new tables. */
  public static double[][] ofTables(
      BootstrapProblem problem, Function<RandomStream, Table> tables, Run run) {
    return collect(
        problem,
        blockSize(problem),
        count -> own -> problem.statistic().values(tables.apply(own.stream()), own),
        run);
  }

  /** The values with one column drawn anew. */
  static double[][] ofColumn(
      BootstrapProblem problem, String name, Function<RandomStream, double[]> columns, Run run) {
    if (problem.statistic() instanceof LeastSquaresCoefficients fit
        && fit.response().equals(name)) {
      UnaryOperator<double[]> coefficients = fit.onFixedDesign(problem.data());
      return collect(
          problem,
          blockSize(problem),
          count -> own -> coefficients.apply(columns.apply(own.stream())),
          run);
    }
    return ofTables(
        problem, stream -> problem.data().with(Column.of(name, columns.apply(stream))), run);
  }

  /** Equally likely values as replicates. */
  static Replicates finish(
      BootstrapProblem problem, double[][] values, Replicates.Origin origin, Run run) {
    return Replicates.of(problem, estimates(problem, run), values, new double[0], origin, run);
  }

  private static double[][] collect(
      BootstrapProblem problem, int size, IntFunction<Function<Run, double[]>> workers, Run run) {
    int replicates = problem.replicates();
    int k = problem.statistic().size();
    double[][] all = new double[k][replicates];
    int[] done = {0};
    run.replicate(
        (replicates - 1) / size + 1,
        (block, own) -> {
          int count = (int) Math.min(size, replicates - block * size);
          Function<Run, double[]> worker = workers.apply(count);
          double[] values = new double[k * count];
          for (int i = 0; i < count; i++) {
            own.checkpoint();
            double[] one = worker.apply(own);
            for (int j = 0; j < k; j++) {
              values[j * count + i] = one[j];
            }
          }
          return values;
        },
        part -> {
          int count = part.length / k;
          for (int j = 0; j < k; j++) {
            System.arraycopy(part, j * count, all[j], done[0], count);
          }
          done[0] += count;
        });
    return all;
  }

  /** The one numeric column that the statistic reads, if there is just one. */
  public static Optional<Column> soleColumn(BootstrapProblem problem) {
    List<Column> read =
        problem.columns().stream()
            .filter(name -> !problem.strata().equals(Optional.of(name)))
            .map(problem.data()::column)
            .filter(Column::isNumeric)
            .toList();
    return read.size() == 1 ? Optional.of(read.get(0)) : Optional.empty();
  }

  static void requireOneSample(BootstrapProblem problem, String scheme) {
    if (problem.strata().isPresent()) {
      throw new InputException(
          "The " + scheme + " scheme takes one sample, so it cannot be used with --strata.");
    }
  }
}
