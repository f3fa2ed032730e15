package org.aleator.runtime.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.Algorithm;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Provenance;
import org.aleator.runtime.jobs.JobRun;
import org.aleator.runtime.options.Describer;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Provider;
import org.aleator.runtime.registry.Registry;

/** Describes one algorithm. */
@Command(
    name = "algo:describe",
    summary = "Describe an algorithm: its options, when to choose it, its literature",
    example = "bootstrap-interval bca")
public final class AlgoDescribe implements Operation<AlgoDescribe.Options> {
  public record Options(
      @Option(
              value = "The kind; it may be left out if only one kind has the name",
              positional = true)
          Optional<String> kind,
      @Option(value = "The algorithm", positional = true) Optional<String> name) {}

  record About(
      @Inline Provenance.Used identity,
      Optional<String> summary,
      Optional<String> advice,
      Optional<String> caution,
      Optional<String> literature,
      Map<String, Setting> options) {}

  private record Setting(String type, Optional<String> byDefault, String range, String help) {}

  @Override
  public About run(Options options, Run run) {
    Leases leases = JobRun.of(run).job().leases();
    String name =
        options
            .name()
            .or(options::kind)
            .orElseThrow(
                () ->
                    new InputException(
                        "Name an algorithm, as in: algo:describe bca. To see them, use algo:list."));
    String kind =
        options
            .name()
            .flatMap(given -> options.kind())
            .orElseGet(() -> onlyKindOf(name, leases.registry()));
    leases.registry().check(kind, name);
    Provider provider = leases.inspect(kind, name);
    Map<String, Setting> settings = new LinkedHashMap<>();
    new Describer(leases)
        .options(provider)
        .forEach(
            (flag, entry) ->
                settings.put(
                    flag,
                    new Setting(
                        entry.type(),
                        entry.byDefault(),
                        entry.choices().isEmpty()
                            ? entry.range()
                            : String.join(", ", entry.choices()),
                        entry.help())));
    Function<Function<Algorithm, String>, Optional<String>> said =
        part -> provider.declaration().map(part).filter(text -> !text.isEmpty());
    return new About(
        provider.identity(),
        said.apply(Algorithm::summary),
        said.apply(Algorithm::advice),
        said.apply(Algorithm::caution),
        said.apply(Algorithm::literature),
        settings);
  }

  private static String onlyKindOf(String name, Registry registry) {
    List<String> all =
        registry.kinds().stream().filter(kind -> !kind.equals("conformance")).toList();
    List<String> kinds = all.stream().filter(kind -> registry.has(kind, name)).toList();
    if (kinds.isEmpty()) {
      throw all.contains(name)
          ? new InputException(
              name
                  + " is a kind. Add one of its algorithms: "
                  + String.join(", ", registry.names(name))
                  + ".")
          : InputException.unknown(
              "algorithm",
              name,
              all.stream().flatMap(kind -> registry.names(kind).stream()).toList());
    }
    if (kinds.size() > 1) {
      throw new InputException(
          "Several kinds have a "
              + name
              + ". Put one of them first: "
              + String.join(", ", kinds)
              + ".");
    }
    return kinds.get(0);
  }
}
