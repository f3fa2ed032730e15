package org.aleator.bootstrap.schemes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Statistic;
import org.aleator.bootstrap.statistics.NamedFormulas;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.osgi.service.component.annotations.Component;

/** The ideal bootstrap: every multiset of the rows, with its multinomial probability. */
@Component
@Algorithm(
    name = "exact",
    summary = "Every possible resample, with its probability",
    advice = "For at most 12 rows, or the mean or the median of any number",
    literature = "Fisher and Hall (1991); Maritz and Jarrett (1978)")
public final class ExactBootstrap implements BootstrapScheme {
  /** These have 1,352,078 multisets. */
  private static final int MOST_ROWS = 12;

  /** The chance that the two middle values are g ranks apart falls like exp(-g). */
  private static final int WIDEST_GAP = 60;

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    Resampling.requireOneSample(problem, "exact");
    int n = problem.data().rowCount();
    if (isJust("median", problem)) {
      return median(problem, run);
    }
    if (n <= MOST_ROWS) {
      return enumerate(problem, run);
    }
    if (isJust("mean", problem)) {
      return mean(problem, run);
    }
    throw new InputException(
        "The exact scheme enumerates at most "
            + MOST_ROWS
            + " rows, and the data has "
            + n
            + ". Beyond that it knows only mean(column) and median(column); use --method ordinary.");
  }

  private static boolean isJust(String function, BootstrapProblem problem) {
    return problem.statistic() instanceof NamedFormulas formulas
        && Resampling.soleColumn(problem)
            .filter(
                column ->
                    formulas.texts().stream()
                        .map(text -> text.replaceAll("[\\s`]", ""))
                        .toList()
                        .equals(List.of(function + "(" + column.name().replace(" ", "") + ")")))
            .isPresent();
  }

  private static Replicates weighted(
      BootstrapProblem problem, double[][] values, double[] weights, Run run) {
    return Replicates.of(
        problem,
        Resampling.estimates(problem, run),
        values,
        weights,
        new Replicates.Origin(new OrdinaryBootstrap()),
        run);
  }

  private static Replicates enumerate(BootstrapProblem problem, Run run) {
    int n = problem.data().rowCount();
    int count =
        (int)
            Math.round(
                Math.exp(LogGamma.value(2.0 * n) - LogGamma.value(n + 1) - LogGamma.value(n)));
    Statistic.Evaluator evaluator = problem.statistic().prepare(problem.data()).evaluator();
    double[][] values = new double[problem.statistic().size()][count];
    double[] weights = new double[count];
    int[] rows = new int[n];
    for (int i = 0; i < count; i++) {
      run.checkpoint();
      double[] one = evaluator.values(rows, run);
      for (int j = 0; j < one.length; j++) {
        values[j][i] = one[j];
      }
      weights[i] = 1;
      int repeats = 0;
      for (int r = 0; r < n; r++) {
        repeats = r > 0 && rows[r] == rows[r - 1] ? repeats + 1 : 1;
        weights[i] *= (r + 1.0) / repeats / n;
      }
      int last = n - 1;
      while (last > 0 && rows[last] == n - 1) {
        last--;
      }
      Arrays.fill(rows, last, n, rows[last] + 1);
    }
    return weighted(problem, values, weights, run);
  }

  /**
   * The mean's law has too many atoms to list, so simulated values are given its exact mean and
   * variance.
   */
  private static Replicates mean(BootstrapProblem problem, Run run) {
    double[] x = Resampling.soleColumn(problem).orElseThrow().numbers();
    Moments moments = Moments.of(x, x.length);
    Replicates drawn = new OrdinaryBootstrap().resample(problem, run);
    double scale = drawn.se() == 0 ? 0 : Math.sqrt(moments.squares()) / x.length / drawn.se();
    double[] values =
        Arrays.stream(drawn.sorted())
            .map(value -> drawn.estimate() + scale * (value - drawn.estimate() - drawn.bias()))
            .toArray();
    run.warn(
        "With more than "
            + MOST_ROWS
            + " rows the mean's standard error and bias are exact, but its quantiles come from "
            + problem.replicates()
            + " random resamples.");
    return Resampling.finish(
        problem, new double[][] {values}, new Replicates.Origin(new OrdinaryBootstrap()), run);
  }

  /** The m-th least of a resample has at most rank i with the chance I(i / n; m, n - m + 1). */
  private static Replicates median(BootstrapProblem problem, Run run) {
    double[] x =
        Arrays.stream(Resampling.soleColumn(problem).orElseThrow().numbers()).sorted().toArray();
    int n = x.length;
    int m = (n + 1) / 2;
    DoubleStream.Builder values = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    double logChoose = LogGamma.value(n + 1) - 2 * LogGamma.value(m + 1);
    int reach = (int) (6 * Math.sqrt(n)) + 10;
    for (int i = Math.max(1, m - reach); i <= Math.min(n, m + reach); i++) {
      run.checkpoint();
      double mass =
          RegularizedBeta.value(i / (double) n, m, n - m + 1)
              - RegularizedBeta.value((i - 1.0) / n, m, n - m + 1);
      for (int j = i + 1; n % 2 == 0 && j <= Math.min(n, i + WIDEST_GAP); j++) {
        double pair = Math.exp(logChoose + logTop(i, m, n) + logTop(n - j + 1, m, n));
        values.add(Order.between(x[i - 1], x[j - 1], 0.5));
        weights.add(pair);
        mass -= pair;
      }
      values.add(x[i - 1]);
      weights.add(Math.max(0, mass));
    }
    return weighted(
        problem, new double[][] {values.build().toArray()}, weights.build().toArray(), run);
  }

  /** The log of the chance that the greatest of m draws from n ranks is the i-th. */
  private static double logTop(int i, int m, int n) {
    return m * Math.log(i / (double) n) + Math.log(-Math.expm1(m * Math.log1p(-1.0 / i)));
  }
}
