package org.aleator.rng.commands;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.rng.battery.Battery;
import org.osgi.service.component.annotations.Component;

/** A small battery of statistical tests. */
@Component
@Command(
    name = "rng:test",
    summary = "Test a generator's uniformity and independence",
    example = "--method randu --n 300000 --seed 1")
public final class Examine implements Operation<Examine.Options> {
  /**
   * The chance that a perfect generator fails some test. It is shared equally, by Bonferroni's
   * bound.
   */
  private static final double FALSE_ALARM_RATE = 1e-3;

  private static final int PLOTTED = 5000;

  /** The tests. */
  public enum Check {
    FREQUENCY,
    KS,
    SERIAL,
    TUPLES,
    RUNS,
    GAP,
    BIRTHDAY
  }

  public record Options(
      @Option("The generator") Generator method,
      @Option("The tests; all if none is named") List<Check> test,
      @Option(value = "How many values", byDefault = "1000000", min = 1000, max = 5e7) int n,
      @Option(value = "The greatest lag of the serial test", byDefault = "10", min = 1, max = 100)
          int maxLag,
      @Option(value = "The length of a tuple", byDefault = "3", min = 2, max = 16) int dimension) {}

  private record Row(@Inline Battery.Score score, boolean passed) {}

  private record Answer(
      boolean passed,
      Map<Check, Row> tests,
      int n,
      double falseAlarmRate,
      @Detail Map<String, double[]> lagPlot) {}

  @Override
  public Object run(Options options, Run run) {
    RandomStream stream = options.method().stream(run.seed());
    double[] u = new double[options.n()];
    Draw.repeat(u.length, run, i -> u[i] = stream.uniform());
    Set<Check> checks =
        options.test().isEmpty() ? EnumSet.allOf(Check.class) : EnumSet.copyOf(options.test());
    Map<Check, Row> rows = new LinkedHashMap<>();
    for (Check check : checks) {
      run.checkpoint();
      Battery.Score score =
          switch (check) {
            case FREQUENCY -> Battery.tuples(u, 1, 1024);
            case KS -> Battery.ks(u);
            case SERIAL -> Battery.serial(u, options.maxLag());
            case TUPLES -> Battery.tuples(u, options.dimension(), 1 << 20);
            case RUNS -> Battery.runs(u);
            case GAP -> Battery.gap(u);
            case BIRTHDAY -> Battery.birthday(u);
          };
      rows.put(check, new Row(score, score.pValue() >= FALSE_ALARM_RATE / checks.size()));
    }
    Map<String, double[]> lags = new LinkedHashMap<>();
    for (int lag = 0; lag < 3; lag++) {
      lags.put("u" + lag, Arrays.copyOfRange(u, lag, lag + Math.min(PLOTTED, u.length - 2)));
    }
    return new Answer(
        rows.values().stream().allMatch(Row::passed), rows, u.length, FALSE_ALARM_RATE, lags);
  }
}
