package org.aleator.rng.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.rng.classical.Congruence;
import org.osgi.service.component.annotations.Component;

/** Values from one stream of a generator. */
@Component
@Command(
    name = "rng:draw",
    summary = "Draw uniform values, bounded integers or a generator's own integers",
    example = "--n 5 --seed 1")
public final class Draw implements Operation<Draw.Options> {
  private static final int CHUNK = 4096;

  public record Options(
      @Option("The generator") Generator method,
      @Option(value = "How many values", byDefault = "10", min = 1, max = 1e7) int n,
      @Option("Give the generator's own integers") boolean raw,
      @Option(value = "Give whole numbers from 0 to this less 1", min = 1) Optional<Integer> bound,
      @Option("Give the state after the last value") boolean save,
      @Option("Go on from a state that --save gave") Optional<String> state) {}

  private record Answer(Object values, Optional<StreamState> state) {}

  @Override
  public Object run(Options options, Run run) {
    if (options.raw()) {
      if (options.save() || options.state().isPresent() || options.bound().isPresent()) {
        throw new InputException("--raw cannot be used with --bound, --save or --state.");
      }
      LongSupplier raw = options.method().raw(run.seed());
      List<Number> values = new ArrayList<>();
      repeat(
          options.n(),
          run,
          i -> {
            long word = raw.getAsLong();
            values.add(word < 0 ? Congruence.unsigned(word) : Long.valueOf(word));
          });
      return new Answer(values, Optional.empty());
    }
    RandomStream stream =
        options
            .state()
            .map(text -> StreamState.parse(text).restore(run))
            .orElseGet(() -> options.method().stream(run.seed()));
    double[] values = new double[options.n()];
    int bound = options.bound().orElse(0);
    repeat(
        values.length, run, i -> values[i] = bound == 0 ? stream.uniform() : stream.index(bound));
    return new Answer(
        bound == 0 ? values : Arrays.stream(values).mapToInt(x -> (int) x).toArray(),
        options.save() ? Optional.of(stream.save()) : Optional.empty());
  }

  /** Does a small task so many times, and can be cancelled. */
  static void repeat(int count, Run run, IntConsumer task) {
    for (int i = 0; i < count; i++) {
      if (i % CHUNK == 0) {
        run.checkpoint();
      }
      task.accept(i);
    }
  }
}
