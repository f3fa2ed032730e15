package org.aleator.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.bootstrap.BootstrapEstimate;
import org.aleator.api.bootstrap.BootstrapInference;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.EcdfBand;
import org.aleator.api.bootstrap.EmpiricalCdf;
import org.aleator.api.bootstrap.IntervalProblem;
import org.aleator.api.bootstrap.JackknifeEstimate;
import org.aleator.api.bootstrap.JackknifeMethod;
import org.aleator.api.bootstrap.ResamplingTest;
import org.aleator.api.bootstrap.Significance;
import org.aleator.api.bootstrap.SignificanceProblem;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** The kinds from Java, and the commands' tables. Random checks allow five standard errors. */
class BootstrapKindsTest {
  private static final Table MICE = Table.of(Column.of("days", 94, 197, 16, 38, 99, 141, 23));
  private static final Statistic MEAN =
      Statistic.ofColumn("days", x -> Arrays.stream(x).average().orElseThrow());

  /** The ideal error of a mean is the plug-in standard deviation over the root of n. */
  @Test
  void theErrorOfAMeanIsTheIdealOne() {
    BootstrapEstimate found =
        Testbed.run(
                run ->
                    run.use(BootstrapInference.class)
                        .infer(
                            IntervalProblem.of(new BootstrapProblem(MICE, MEAN, 40_000), 0.9, run),
                            run))
            .answer();
    BootstrapEstimate.Term mean = found.terms().get(0);
    assertThat(mean.se()).isCloseTo(23.36352, within(0.42));
    assertThat(mean.interval().orElseThrow().contains(608.0 / 7)).isTrue();
  }

  /**
   * For a mean it is Student's interval: sd / sqrt(7) is 25.23549, and qt(0.975, 6) is 2.446912.
   */
  @Test
  void theJackknifeOfAMeanGivesStudentsInterval() {
    JackknifeEstimate.Term mean =
        Testbed.run(
                run ->
                    run.use(JackknifeMethod.class)
                        .estimate(new BootstrapProblem(MICE, MEAN, 2), 1, 0.95, run))
            .answer()
            .terms()
            .get(0);
    assertThat(mean.se()).isCloseTo(25.23549, within(1e-5));
    assertThat(mean.interval().upper()).isCloseTo(608.0 / 7 + 2.446912 * 25.23549, within(1e-4));
  }

  /** One of the 20 ways to choose three of six puts the three greatest together. */
  @Test
  void aPermutationTestFindsTheExactChance() {
    Table data = Table.of(Column.of("y", 1, 2, 3, 4, 5, 6), Column.of("g", 0, 0, 0, 1, 1, 1));
    Statistic sum =
        (table, run) ->
            IntStream.range(0, 6)
                .mapToDouble(i -> table.column("y").numbers()[i] * table.column("g").numbers()[i])
                .sum();
    SignificanceProblem problem =
        SignificanceProblem.of(new BootstrapProblem(data, sum, 20_000))
            .between("g")
            .against(SignificanceProblem.Alternative.GREATER);
    Significance found =
        Testbed.run(run -> run.use(ResamplingTest.class, "permutation").test(problem, run))
            .answer();
    assertThat(found.pValue()).isCloseTo(0.05, within(0.008));
  }

  /** The mean of a resample of 0 and 1 is 1 one time in four, and it is moved down by a half. */
  @Test
  void aShiftTestFindsTheExactChance() {
    SignificanceProblem problem =
        SignificanceProblem.of(
                new BootstrapProblem(Table.of(Column.of("days", 0, 1)), MEAN, 20_000))
            .against(SignificanceProblem.Alternative.GREATER);
    assertThat(
            Testbed.run(run -> run.use(ResamplingTest.class).test(problem, run)).answer().pValue())
        .isCloseTo(0.25, within(0.016));
  }

  @Test
  void theBoundOfDvoretzkyKieferAndWolfowitz() {
    EmpiricalCdf found =
        Testbed.run(
                run ->
                    run.use(EcdfBand.class, "dkw")
                        .estimate(MICE.column("days").numbers(), 0.95, 2, run))
            .answer();
    assertThat(found.halfWidth()).isCloseTo(Math.sqrt(Math.log(40) / 14), within(1e-14));
    assertThat(found.at(94, 0).column("cdf").numbers()).containsExactly(4.0 / 7, 0);
  }

  @Test
  void rowsKeepTheirNumbersAndAStatisticMayBeCalledRow() {
    Table gappy = Table.of(Column.of("x", 1, Double.NaN, 3, 8));
    Table rows =
        Testbed.call("bootstrap:jackknife --stat row=mean(x) --stat s=sd(x) --data", gappy)
            .table("rows");
    assertThat(rows.column(".row").numbers()).containsExactly(1, 3, 4);
    assertThat(rows.column("row").numbers())
        .containsExactly(new double[] {5.5, 4.5, 2}, within(1e-12));
  }

  @Test
  void theEstimatesHoldTheFirstInterval() {
    Result<?> result =
        Testbed.call("bootstrap:ci --stat mean(days) --interval basic,normal --data", MICE);
    Table estimates = result.table("estimates");
    assertThat(estimates.column("term").cell(0)).isEqualTo("mean(days)");
    assertThat(estimates.column("lower").numbers())
        .containsExactly(result.number("intervals", "basic", 0));
    assertThat(result.table("draws").names()).containsExactly(".chain", "mean(days)");
  }
}
