package org.aleator.runtime.catalog;

import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;
import org.aleator.api.platform.Description;
import org.aleator.runtime.jobs.JobRun;
import org.aleator.runtime.options.Describer;
import org.aleator.runtime.registry.Leases;

/** Describes every command. */
@Command(
    name = "algo:catalog",
    summary = "Describe every command and its options",
    example = "--json")
public final class AlgoCatalog implements Operation<AlgoCatalog.Options> {
  /** It has none. */
  public record Options() {}

  record Catalog(Map<String, Description> commands) {}

  @Override
  public Catalog run(Options options, Run run) {
    Leases leases = JobRun.of(run).job().leases();
    Map<String, Description> commands = new LinkedHashMap<>();
    leases
        .registry()
        .names("command")
        .forEach(name -> commands.put(name, new Describer(leases).command(name)));
    return new Catalog(commands);
  }
}
