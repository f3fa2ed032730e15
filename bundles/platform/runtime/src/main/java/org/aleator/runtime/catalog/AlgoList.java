package org.aleator.runtime.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.runtime.jobs.JobRun;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Provider;

/** Lists the algorithms. */
@Command(
    name = "algo:list",
    summary = "List the algorithms, with their bundles and the defaults",
    example = "rng",
    parts = "algorithms")
public final class AlgoList implements Operation<AlgoList.Options> {
  public record Options(
      @Option(value = "Only this kind", positional = true) Optional<String> kind) {}

  record Algorithms(List<Map<String, Object>> algorithms) {}

  @Override
  public Algorithms run(Options options, Run run) {
    Leases leases = JobRun.of(run).job().leases();
    List<String> kinds = new ArrayList<>(leases.registry().kinds());
    if (options.kind().isPresent() && !kinds.contains(options.kind().get())) {
      throw InputException.unknown("kind of algorithm", options.kind().get(), kinds);
    }
    kinds.removeIf(
        kind ->
            options
                .kind()
                .map(asked -> !asked.equals(kind))
                .orElse(kind.equals("command") || kind.equals("conformance")));
    List<Map<String, Object>> rows = new ArrayList<>();
    for (String kind : kinds) {
      for (String name : leases.registry().names(kind)) {
        Provider provider = leases.inspect(kind, name);
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("kind", kind);
        row.put("name", name);
        row.put("bundle", provider.source().bundle());
        row.put("version", provider.source().version());
        row.put("default", leases.inForce(Provider.kindOf(provider.type())).equals(name));
        rows.add(row);
      }
    }
    return new Algorithms(rows);
  }
}
