package org.aleator.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

class FigureTest {
  @Test
  void replicatesAreMarkedWithTheEstimateAndTheInterval() {
    Result<?> result =
        Testbed.call(
            "bootstrap:ci --stat mean(x) --replicates 200 --data",
            Table.of(Column.of("x", 1, 2, 4, 9)));
    List<Figure.Layer> layers = result.fields().figure().orElseThrow().panels().get(0).layers();
    assertThat(layers.get(1).x()).containsExactly(4);
    assertThat(layers.get(2).x()).containsExactly(result.fields().numbers("intervals", "bca"));
  }
}
