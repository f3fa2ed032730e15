package org.aleator.rng.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.rng.streams.StreamValues;
import org.osgi.service.component.annotations.Component;

/** Values from one stream of a generator. */
@Component
@Command(
    name = "rng:draw",
    summary = "Draw uniform values, bounded integers or a generator's own integers",
    example = "--n 5 --seed 1",
    parts = "values")
public final class DrawUniforms implements Operation<DrawUniforms.Options> {
  public record Options(
      @Option(value = "The generator", usedWith = "!state") Generator method,
      @Option(value = "How many values", byDefault = "10", min = 1, max = 1e7) int n,
      @Option("Give the generator's own integers") boolean raw,
      @Option(value = "Give whole numbers from 0 to this less 1", min = 1) Optional<Integer> bound,
      @Option("Give the state after the last value") boolean save,
      @Option("Go on from a state that --save gave") Optional<String> state) {}

  @Override
  public StreamValues run(Options options, Run run) {
    if (options.raw()) {
      if (options.save() || options.state().isPresent() || options.bound().isPresent()) {
        throw new InputException("--raw cannot be used with --bound, --save or --state.");
      }
      return StreamValues.raw(options.method().raw(run.seed()), options.n(), run);
    }
    RandomStream stream =
        options
            .state()
            .map(text -> StreamState.parse(text).restore(run))
            .orElseGet(() -> options.method().stream(run.seed()));
    return StreamValues.of(stream, options.n(), options.bound(), options.save(), run);
  }
}
