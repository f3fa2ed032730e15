package org.aleator.runtime.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.runtime.jobs.JobRun;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Registry;

/** Runs a kind's conformance checks on its algorithms. */
@Command(
    name = "algo:check",
    summary = "Check an algorithm, a plugin's too, against known answers",
    example = "rng xoshiro256pp",
    parts = "checks")
public record AlgoCheck(Platform platform) implements Operation<AlgoCheck.Options> {
  public record Options(
      @Option(value = "The kind", positional = true) String kind,
      @Option(value = "The algorithm; without one, all of the kind", positional = true)
          Optional<String> name) {}

  record Report(boolean passed, List<CheckRun.Row> checks, Verdict verdict) implements Outcome {}

  @Override
  public Report run(Options options, Run run) {
    Leases leases = JobRun.of(run).job().leases();
    Registry registry = leases.registry();
    if (!registry.has("conformance", options.kind())) {
      throw registry.kinds().contains(options.kind())
          ? new InputException(
              "The kind " + options.kind() + " has no conformance checks. A plugin can add them.")
          : InputException.unknown(
              "kind of algorithm", options.kind(), registry.names("conformance"));
    }
    Conformance<?> conformance =
        (Conformance<?>) leases.use("conformance", options.kind()).instance();
    List<CheckRun.Row> rows = new ArrayList<>();
    for (String name :
        options.name().map(List::of).orElseGet(() -> registry.names(options.kind()))) {
      rows.addAll(
          new CheckRun(platform, run, name)
              .of(conformance, leases.use(options.kind(), name).instance()));
    }
    List<String> failures =
        rows.stream()
            .filter(row -> row.outcome() == CheckRun.Mark.FAILED)
            .map(row -> row.algorithm() + " fails \"" + row.check() + "\": " + row.detail())
            .toList();
    failures.forEach(run::warn);
    return new Report(
        failures.isEmpty(),
        rows,
        failures.isEmpty() ? Verdict.OK : Verdict.failed(failures.get(0)));
  }
}
