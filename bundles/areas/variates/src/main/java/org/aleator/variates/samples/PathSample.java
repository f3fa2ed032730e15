package org.aleator.variates.samples;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.PathProcess;

/** Paths of a random process. The summary is of their last values. */
public record PathSample(
    int n,
    int steps,
    SampleTally.Summary summary,
    SampleTally.Summary maximum,
    @Detail Map<String, double[]> paths,
    @Detail double[] ends,
    @Detail double[] maxima,
    @Unlisted String title,
    Verdict verdict)
    implements Outcome, Tabulated, Illustrated {
  private static final int BLOCK = 1024;
  private static final int MOST_HELD = 10_000_000;

  private static final int MOST_DRAWN = 7;

  private record Block(double[] ends, double[] maxima, double[][] paths) {}

  /** Draws n paths. */
  public static PathSample of(Named<PathProcess> process, int steps, int n, Run run) {
    PathProcess.Stepper stepper = process.algorithm().prepare(steps, run);
    int kept = Math.min(n, Math.min(10_000, MOST_HELD / (steps + 1)));
    if (kept < n) {
      run.note("paths_kept", kept);
    }
    Map<String, double[]> paths = new LinkedHashMap<>();
    paths.put(
        "t", IntStream.rangeClosed(0, steps).mapToDouble(k -> k * stepper.interval()).toArray());
    DoubleBuffer ends = DoubleBuffer.allocate(n);
    DoubleBuffer maxima = DoubleBuffer.allocate(n);
    run.blocks(
        (n - 1) / BLOCK + 1,
        (index, own) -> {
          int first = (int) index * BLOCK;
          int count = Math.min(BLOCK, n - first);
          return walk(stepper, steps, count, Math.max(0, Math.min(count, kept - first)), own);
        },
        block -> {
          ends.put(block.ends);
          maxima.put(block.maxima);
          Arrays.stream(block.paths).forEach(path -> paths.put("path" + paths.size(), path));
        });
    long lost = Arrays.stream(ends.array()).filter(x -> !Double.isFinite(x)).count();
    return new PathSample(
        n,
        steps,
        SampleTally.of(ends.array()).summary(run),
        SampleTally.of(maxima.array()).summary(run),
        paths,
        ends.array(),
        maxima.array(),
        process.name(),
        lost == 0
            ? Verdict.OK
            : Verdict.failed(
                lost
                    + " of "
                    + n
                    + " paths overflowed or left the domain of a formula. Take more --steps, or use --scheme log-euler for a positive process."));
  }

  private static Block walk(PathProcess.Stepper stepper, int steps, int count, int kept, Run run) {
    double[][] state =
        Arrays.stream(stepper.start())
            .mapToObj(value -> DoubleStream.generate(() -> value).limit(count).toArray())
            .toArray(double[][]::new);
    double[] maxima = state[0].clone();
    double[] before = state[0].clone();
    double[][] paths = new double[kept][steps + 1];
    RandomStream stream = run.stream();
    for (int step = 0; step <= steps; step++) {
      run.checkpoint();
      if (step > 0) {
        stepper.advance(step - 1, state, count, stream);
        for (int i = 0; i < count; i++) {
          maxima[i] = Math.max(maxima[i], stepper.maximum(before[i], state[0][i], stream));
          before[i] = state[0][i];
        }
      }
      for (int i = 0; i < kept; i++) {
        paths[i][step] = state[0][i];
      }
    }
    return new Block(state[0], maxima, paths);
  }

  @Override
  public Tables tables() {
    Map<String, SampleTally.Summary> moments = new LinkedHashMap<>();
    moments.put("end", summary);
    moments.put("maximum", maximum);
    return Tables.none()
        .shown("moments", Table.ofRecords("variable", moments))
        .detail("paths", () -> DrawnSample.table(paths))
        .detail("draws", () -> Table.of(Column.of("end", ends), Column.of("maximum", maxima)))
        .main("paths");
  }

  @Override
  public Optional<Figure> figure() {
    List<double[]> all = paths.values().stream().limit(MOST_DRAWN + 1).toList();
    return Optional.of(
        Figure.of(
            title,
            "t",
            "value",
            IntStream.range(1, all.size())
                .mapToObj(k -> Layer.of(Mark.LINE, "", k - 1, all.get(0), all.get(k)))
                .toList()));
  }
}
