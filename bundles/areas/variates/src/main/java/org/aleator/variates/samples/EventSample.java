package org.aleator.variates.samples;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.variates.EventProcess;

/**
 * Realisations of a Poisson process. The count and the values are those of the first, and the
 * summary is of all the counts.
 */
public record EventSample(
    int n,
    int count,
    SampleTally.Summary summary,
    @Detail Map<String, double[]> values,
    @Detail double[] counts)
    implements Tabulated, Illustrated {
  private static final int BLOCK = 64;

  private record Block(double[][] first, double[] counts) {}

  /** Draws n realisations, whose coordinates have these names. */
  public static EventSample of(EventProcess.Events events, List<String> names, int n, Run run) {
    DoubleBuffer counts = DoubleBuffer.allocate(n);
    Map<String, double[]> values = new LinkedHashMap<>();
    run.blocks(
        (n - 1) / BLOCK + 1,
        (index, own) -> {
          double[][] first = events.draw(own);
          double[] sizes = new double[(int) Math.min(BLOCK, n - index * BLOCK)];
          Arrays.setAll(sizes, i -> (i == 0 ? first : events.draw(own))[0].length);
          return new Block(first, sizes);
        },
        block -> {
          DrawnSample.byName(names, block.first).forEach(values::putIfAbsent);
          counts.put(block.counts);
        });
    return new EventSample(
        n,
        (int) counts.get(0),
        SampleTally.of(counts.array()).summary(run),
        values,
        counts.array());
  }

  @Override
  public Tables tables() {
    return Tables.none()
        .shown("moments", summary.table(List.of("count")))
        .detail("events", () -> DrawnSample.table(values))
        .detail("draws", () -> Table.of(Column.of("count", counts)))
        .main("events");
  }

  @Override
  public Optional<Figure> figure() {
    List<Column> columns = DrawnSample.table(values).columns();
    double[] times = columns.get(0).numbers();
    return Optional.of(
        columns.size() > 1
            ? DrawnSample.figure("Events", columns)
            : Figure.of(
                "Events",
                "t",
                "events so far",
                List.of(Layer.of(Mark.POINTS, "", 0, times, Layers.counting(times.length)))));
  }
}
