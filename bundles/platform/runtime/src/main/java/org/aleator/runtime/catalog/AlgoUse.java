package org.aleator.runtime.catalog;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.runtime.jobs.JobRun;
import org.aleator.runtime.registry.Registry;

/** Chooses the algorithm of a kind, until the platform closes. */
@Command(
    name = "algo:use",
    summary = "Choose a kind's default for the rest of the console session or script",
    example = "rng mt19937")
public final class AlgoUse implements Operation<AlgoUse.Options> {
  public record Options(
      @Option(value = "The kind", positional = true) String kind,
      @Option(value = "The algorithm; without one, the built-in default again", positional = true)
          Optional<String> name) {}

  record Choices(Map<String, String> chosen) {}

  @Override
  public Choices run(Options options, Run run) {
    Registry registry = JobRun.of(run).job().leases().registry();
    if (options.name().isPresent() || !registry.kinds().contains(options.kind())) {
      registry.check(options.kind(), options.name().orElse(""));
    }
    registry.choices().compute(options.kind(), (kind, before) -> options.name().orElse(null));
    return new Choices(new TreeMap<>(registry.choices()));
  }
}
