package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The bootstrap of another area's fit respects what that fit knows. */
class ResampledFitsIT {
  private static final Platform PLATFORM = Aleator.start();

  @AfterAll
  static void stop() {
    PLATFORM.close();
  }

  private static Result<?> call(String line, Table data) {
    List<Object> words = new ArrayList<>(Arguments.words(line));
    words.addAll(List.of("--data", data));
    return PLATFORM.call(Settings.seeded(1), words);
  }

  private static Table column(IntToDoubleFunction y) {
    return Table.of(Column.of("y", IntStream.range(0, 200).mapToDouble(y).toArray()));
  }

  /**
   * Counts that hardly vary still have the error 1 / sqrt(total) under their Poisson model. With
   * 400 replicates an error is known to 3.5%.
   */
  @Test
  void aParametricBootstrapDrawsFromTheFamily() {
    String ci =
        "bootstrap:ci --replicates 400 --interval percentile --stat 'regression:glm --formula y~1 --family ";
    assertThat(
            call(ci + "poisson' --method parametric", column(i -> 9 + 2 * (i % 2)))
                    .number("se", "(Intercept)")
                * Math.sqrt(2000))
        .isCloseTo(1, within(0.14));
    assertThat(
            call(ci + "binomial' --method parametric", column(i -> i % 2))
                    .number("se", "(Intercept)")
                * Math.sqrt(50))
        .isCloseTo(1, within(0.14));
    assertThatThrownBy(() -> call(ci + "poisson' --method wild", column(i -> i % 5)))
        .hasMessageContaining("--method parametric");
  }

  /** The rate of an exponential law is the number of events over the whole time at risk. */
  @Test
  void openEndedIntervalsAreResampled() {
    double none = Double.NaN;
    Table table =
        Table.of(
            Column.of("l", 1, 2, 3, 1, 2, 3, 4, 4), Column.of("u", 1, 2, 3, 1, 2, 3, none, none));
    assertThat(
            call(
                    "bootstrap:ci --replicates 50 --interval percentile --stat 'em:censored --columns l,u --family exponential'",
                    table)
                .number("estimate", "rate"))
        .isCloseTo(6.0 / 20, within(1e-6));
  }

  @Test
  void aTestOfGroupsNeedsAStatisticThatReadsThem() {
    Table table = Table.of(Column.of("y", 1, 2, 3, 4), Column.ofText("g", "a", "a", "b", "b"));
    assertThatThrownBy(() -> call("bootstrap:test --group g --stat mean(y)", table))
        .hasMessageContaining("cannot compare the groups");
  }
}
