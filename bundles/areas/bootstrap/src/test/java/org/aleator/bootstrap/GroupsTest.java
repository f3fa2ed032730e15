package org.aleator.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** Resampling whole groups. */
class GroupsTest {
  private static final Table COPIES =
      Table.of(
          Column.ofText("id", "a", "a", "a", "b", "b", "b", "c", "c", "c", "d", "d", "d"),
          Column.of("y", 1, 1, 1, 2, 2, 2, 4, 4, 4, 9, 9, 9));

  /** Copies add nothing: the error is that of the mean of 1, 2, 4 and 9, with the divisor n. */
  @Test
  void copiesOfARowCountOnce() {
    Result<?> result =
        Testbed.call(
            "bootstrap:ci --stat mean(y) --group id --method exact --interval percentile --data",
            COPIES);
    assertThat(result.fields().number("se")).isCloseTo(Math.sqrt(38.0 / 4 / 4), within(1e-12));
    assertThat(List.of(result.fields().get("rows"), result.fields().get("groups")))
        .containsExactly(12L, 4L);
    assertThat(result.warnings()).anyMatch(text -> text.contains("only 4 groups"));
  }

  @Test
  void aGroupThatIsDrawnTwiceIsTwoGroups() {
    Set<Long> counts = Collections.synchronizedSet(new HashSet<>());
    Statistic distinct =
        (table, run) -> {
          counts.add(
              3
                      * IntStream.range(0, table.rowCount())
                          .mapToObj(table.column("id")::label)
                          .distinct()
                          .count()
                  - table.rowCount());
          return Arrays.stream(table.column("y").numbers()).sum();
        };
    Testbed.call("bootstrap:ci --group id --replicates 200 --data", COPIES, "--stat", distinct)
        .answer();
    assertThat(counts).containsExactly(0L);
  }

  @Test
  void whatCannotTakeGroupsIsRefused() {
    assertThatThrownBy(
            () ->
                Testbed.call("bootstrap:ci --stat mean(y) --group id --method wild --data", COPIES))
        .hasMessageContaining("resamples rows");
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "bootstrap:ci --stat mean(y) --group id --strata s --data",
                    COPIES.with(Column.of("s", 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1))))
        .hasMessageContaining("several strata");
  }
}
