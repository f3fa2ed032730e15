package org.aleator.variates.commands;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.PathProcess;
import org.osgi.service.component.annotations.Component;

/** Paths of a random process. */
@Component
@Command(
    name = "variates:path",
    summary = "Simulate paths of a random walk, a diffusion or GARCH returns",
    example = "--process bridge --steps 100 --n 1000 --seed 1")
public final class Paths implements Operation<Paths.Options> {
  private static final int BLOCK = 1024;
  private static final int MOST_HELD = 10_000_000;

  public record Options(
      @Option("The process") PathProcess process,
      @Option(value = "The steps in a path", byDefault = "100", min = 1, max = 5e6) int steps,
      @Option(value = "How many paths", byDefault = "1", min = 1, max = 1e7) int n) {}

  /** The summary is of the paths' last values. */
  private record Answer(
      int n,
      int steps,
      Tally.Summary summary,
      Tally.Summary maximum,
      @Detail Map<String, double[]> paths,
      @Detail double[] ends,
      @Detail double[] maxima,
      Verdict verdict)
      implements Outcome {}

  private record Block(double[] ends, double[] maxima, double[][] paths) {}

  @Override
  public Object run(Options options, Run run) {
    int n = options.n();
    int steps = options.steps();
    PathProcess.Stepper stepper = options.process().prepare(steps, run);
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
    return new Answer(
        n,
        steps,
        Tally.of(ends.array()).summary(run),
        Tally.of(maxima.array()).summary(run),
        paths,
        ends.array(),
        maxima.array(),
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
}
