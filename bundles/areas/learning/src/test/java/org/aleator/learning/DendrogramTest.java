package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;

import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

class DendrogramTest {
  @Test
  void eachPairIsJoinedAtItsHeight() {
    Result<?> result =
        Testbed.call(
            "learning:cluster --method hierarchical --linkage single --k 2 --data",
            Table.of(Column.of("x", 0, 1, 5)));
    Figure.Layer brackets = result.fields().figure().orElseThrow().panels().get(0).layers().get(0);
    assertThat(brackets.x()).containsExactly(2, 2, 3, 3, Double.NaN, 1, 1, 2.5, 2.5, Double.NaN);
    assertThat(brackets.y()).containsExactly(0, 1, 1, 0, Double.NaN, 0, 4, 4, 1, Double.NaN);
  }

  @Test
  void theLeavesHaveTheRowsNames() {
    Result<?> result =
        Testbed.call(
            "learning:cluster --method hierarchical --linkage single --k 2 --data",
            Table.of(
                Column.ofText("town", "Ash", "Gone", "Bray", "Cork"),
                Column.of("x", 0, Double.NaN, 1, 5)));
    assertThat(result.fields().figure().orElseThrow().panels().get(0).categories())
        .containsExactly("Cork", "Ash", "Bray");
  }
}
