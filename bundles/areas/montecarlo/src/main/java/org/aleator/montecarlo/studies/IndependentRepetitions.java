package org.aleator.montecarlo.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.montecarlo.SimulationStudy;
import org.aleator.api.montecarlo.StudyProblem;
import org.aleator.api.montecarlo.StudySummary;
import org.aleator.api.montecarlo.StudySummary.Coverage;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/** Repeats the experiment on independent streams, as work that a cluster may take. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "independent", summary = "Independent repetitions, side by side")
public final class IndependentRepetitions implements SimulationStudy {
  private static final int BLOCK = 4;

  @Override
  public StudySummary conduct(StudyProblem problem, Run run) {
    int width = width(problem);
    List<double[]> all = new ArrayList<>();
    run.replicate(
        (problem.replicates() - 1) / BLOCK + 1,
        (block, own) ->
            LongStream.range(block * BLOCK, Math.min(problem.replicates(), (block + 1) * BLOCK))
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(attempt(problem, own)))
                .toArray(),
        part -> {
          for (int from = 0; from < part.length; from += width) {
            all.add(Arrays.copyOfRange(part, from, from + width));
          }
        });
    return summary(all.stream().filter(row -> Double.isFinite(row[0])).toList(), problem, run);
  }

  private static int width(StudyProblem problem) {
    return 2 + 2 * problem.intervals().size() + problem.sizes().length;
  }

  /**
   * One trial as a row: the estimate, its error, the ends of each interval, and the running
   * estimate.
   */
  private static double[] attempt(StudyProblem problem, Run run) {
    double[] row = new double[width(problem)];
    Arrays.fill(row, Double.NaN);
    problem
        .experiment()
        .apply(run)
        .ifPresent(
            trial -> {
              row[0] = trial.estimate();
              row[1] = trial.se();
              for (int k = 0;
                  k < Math.min(trial.intervals().size(), problem.intervals().size());
                  k++) {
                row[2 + 2 * k] = trial.intervals().get(k).lower();
                row[3 + 2 * k] = trial.intervals().get(k).upper();
              }
              int sizes = problem.sizes().length;
              System.arraycopy(
                  trial.running(),
                  0,
                  row,
                  row.length - sizes,
                  Math.min(trial.running().length, sizes));
            });
    return row;
  }

  private static StudySummary summary(List<double[]> rows, StudyProblem problem, Run run) {
    int n = rows.size();
    int failed = problem.replicates() - n;
    if (failed > 0) {
      run.warn(
          "The command gave no valid answer in "
              + failed
              + " of "
              + problem.replicates()
              + " repetitions. The figures describe only the rest.");
    }
    double[] values = column(rows, 0);
    if (n < 2 || failed > n) {
      return new StudySummary(
          null,
          null,
          Optional.empty(),
          null,
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          problem.replicates(),
          Optional.of(failed),
          values,
          Optional.empty(),
          Verdict.failed("The command fails too often for the rest to be trusted."));
    }
    Moments moments = Moments.of(values, n);
    Map<String, Coverage> intervals = new LinkedHashMap<>();
    List<String> names = problem.intervals();
    problem
        .truth()
        .ifPresent(
            truth ->
                IntStream.range(0, names.size())
                    .forEach(k -> intervals.put(names.get(k), coverage(rows, 2 + 2 * k, truth))));
    Optional<Double> bias = problem.truth().map(truth -> moments.mean() - truth);
    List<Interval> bands =
        IntStream.range(width(problem) - problem.sizes().length, width(problem))
            .mapToObj(c -> envelope(column(rows, c)))
            .toList();
    Table running =
        Table.of(
            Column.of("n", problem.sizes()),
            Column.of("lower", bands.stream().mapToDouble(Interval::lower).toArray()),
            Column.of("upper", bands.stream().mapToDouble(Interval::upper).toArray()));
    return new StudySummary(
        moments.mean(),
        Math.sqrt(moments.variance() / n),
        bias,
        moments.variance(),
        bias.map(gap -> gap * gap + moments.squares() / n),
        Optional.of(
                Arrays.stream(column(rows, 1))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN))
            .filter(Double::isFinite),
        Optional.of(intervals).filter(map -> !map.isEmpty()),
        Optional.of(envelope(values)),
        problem.replicates(),
        Optional.of(failed).filter(count -> count > 0),
        values,
        Optional.of(running).filter(table -> table.rowCount() > 0),
        Verdict.OK);
  }

  private static double[] column(List<double[]> rows, int c) {
    return rows.stream().mapToDouble(row -> row[c]).toArray();
  }

  /** The central 95% of the values. */
  private static Interval envelope(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? new Interval(Double.NaN, Double.NaN)
        : new Interval(Order.quantile(sorted, 0.025), Order.quantile(sorted, 0.975));
  }

  private static Coverage coverage(List<double[]> rows, int c, double truth) {
    double share =
        rows.stream().filter(row -> row[c] <= truth && truth <= row[c + 1]).count()
            / (double) rows.size();
    DoubleSummaryStatistics widths =
        rows.stream()
            .mapToDouble(row -> row[c + 1] - row[c])
            .filter(width -> !Double.isNaN(width))
            .summaryStatistics();
    return new Coverage(
        share,
        Math.sqrt(share * (1 - share) / rows.size()),
        widths.getAverage(),
        Optional.of(rows.size() - widths.getCount()).filter(count -> count > 0));
  }
}
