package org.aleator.hypothesis.counts;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.hypothesis.ContingencyTable;
import org.aleator.api.hypothesis.TableTest;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.linalg.Matrix;
import org.aleator.hypothesis.laws.NullLaws;
import org.osgi.service.component.annotations.Component;

/** The tests of a table whose statistic has about a chi-square law. */
public final class ChiSquareTests {
  private ChiSquareTests() {}

  /** Pearson's test. */
  @Component(property = Kind.DEFAULT)
  @Algorithm(name = "chi-square", summary = "Pearson's test of independence")
  public record PearsonChiSquare(
      @Option("For 2 by 2: whether to correct for continuity") boolean correct)
      implements TableTest {
    /** With Yates's correction. */
    public PearsonChiSquare() {
      this(true);
    }

    @Override
    public TestResult test(ContingencyTable table, TestSettings settings, Run run) {
      return CountTables.independence(
          table,
          settings,
          run,
          (counts, expected) -> {
            boolean yates = correct && counts.values().length == 4;
            return refer(
                counts,
                expected,
                (o, e) -> Math.pow(Math.max(0, Math.abs(o - e) - (yates ? 0.5 : 0)), 2) / e,
                yates,
                settings,
                run);
          });
    }
  }

  /** The likelihood-ratio test. */
  @Component
  @Algorithm(name = "g", summary = "The likelihood-ratio test of independence")
  public static final class LikelihoodRatio implements TableTest {
    @Override
    public TestResult test(ContingencyTable table, TestSettings settings, Run run) {
      return CountTables.independence(
          table,
          settings,
          run,
          (counts, expected) ->
              refer(
                  counts,
                  expected,
                  (o, e) -> 2 * Math.max(0, (o == 0 ? 0 : o * Math.log1p((o - e) / e)) - (o - e)),
                  false,
                  settings,
                  run));
    }
  }

  private static TestResult refer(
      Matrix counts,
      Matrix expected,
      DoubleBinaryOperator cell,
      boolean corrected,
      TestSettings settings,
      Run run) {
    double[] o = counts.values();
    double[] e = expected.values();
    long small = Arrays.stream(e).filter(mean -> mean < 5).count();
    if (small > 0) {
      run.warn(
          small
              + " of the "
              + e.length
              + " expected counts are below 5, so the chi-square approximation may be poor. Use --method fisher.");
    }
    double statistic =
        IntStream.range(0, o.length).mapToDouble(k -> cell.applyAsDouble(o[k], e[k])).sum();
    int df = (counts.rows() - 1) * (counts.columns() - 1);
    TestResult result =
        TestResult.of(
                CountTables.INDEPENDENCE,
                settings,
                statistic,
                CountTables.pValue(statistic, df, o[0] - e[0], settings, run),
                CountTables.approximation(corrected))
            .withDf(df);
    if (df > 1) {
      return result;
    }
    double ratio = o[0] * o[3] / (o[1] * o[2]);
    TestResult.Effect effect = TestResult.Effect.of("odds ratio", ratio);
    if (ratio == 0 || Double.isInfinite(ratio)) {
      run.warn(
          "A cell is empty, so the odds ratio has no interval here. --method fisher gives one.");
      return result.with(effect);
    }
    double factor =
        Math.exp(
            NullLaws.normal(run).upperQuantile(settings.tail())
                * Math.sqrt(Arrays.stream(o).map(count -> 1 / count).sum()));
    return result.with(
        effect.within(
            "woolf",
            settings.interval(ratio / factor, ratio * factor, CountTables.POSITIVE),
            settings.level()));
  }

  /** The test of symmetry in paired classifications; Bowker's, beyond 2 by 2. */
  @Component
  @Algorithm(
      name = "mcnemar",
      summary = "The test of symmetry, for paired classifications",
      literature = "McNemar (1947)")
  public record McNemar(@Option("For 2 by 2: whether to correct for continuity") boolean correct)
      implements TableTest {
    /** With the correction. */
    public McNemar() {
      this(true);
    }

    @Override
    public TestResult test(ContingencyTable table, TestSettings settings, Run run) {
      Matrix counts = table.counts();
      int k = counts.rows();
      if (k != counts.columns()
          || (!table.rows().equals(table.columns())
              && !Collections.disjoint(table.rows(), table.columns()))) {
        throw new InputException(
            "McNemar's test needs the same classes in its rows and its columns. They are "
                + table.rows()
                + " and "
                + table.columns()
                + ".");
      }
      if (!table.rows().equals(table.columns())) {
        run.warn(
            "The two columns name their classes differently, so "
                + table.rows()
                + " are matched with "
                + table.columns()
                + " in that order.");
      }
      if (k > 2) {
        settings.requireTwoSided("A table larger than 2 by 2");
      }
      String hypothesis = "The table is symmetric: a change in either direction is as likely.";
      Matrix expected = Matrix.tabulate(k, k, (i, j) -> (counts.get(i, j) + counts.get(j, i)) / 2);
      boolean corrected = correct && k == 2;
      double statistic = 0;
      int df = 0;
      for (int i = 0; i < k; i++) {
        for (int j = 0; j < i; j++) {
          double changes = counts.get(i, j) + counts.get(j, i);
          if (changes > 0) {
            statistic +=
                Math.pow(
                        Math.max(
                            0, Math.abs(counts.get(i, j) - counts.get(j, i)) - (corrected ? 1 : 0)),
                        2)
                    / changes;
            df++;
          }
          if (changes < 10) {
            run.warn(
                changes == 0
                    ? "Classes with no change between them add no degree of freedom."
                    : "Fewer than 10 pairs change between two classes, so the chi-square approximation may be poor. test:proportion on those pairs is exact.");
          }
        }
      }
      return CountTables.describe(
          df == 0
              ? TestResult.undefined(
                  hypothesis, settings, "No pair changes its class, so there is nothing to test.")
              : TestResult.of(
                      hypothesis,
                      settings,
                      statistic,
                      CountTables.pValue(
                          statistic, df, counts.get(0, 1) - counts.get(1, 0), settings, run),
                      CountTables.approximation(corrected))
                  .withDf(df),
          table,
          expected);
    }
  }
}
