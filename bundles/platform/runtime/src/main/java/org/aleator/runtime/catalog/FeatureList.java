package org.aleator.runtime.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.runtime.jobs.JobRun;

/** Lists the named sets of bundles. */
@Command(
    name = "feature:list",
    summary = "List the features: each area's bundle, with those that it needs",
    parts = {"fields", "features"})
public final class FeatureList implements Operation<FeatureList.Options> {
  /** It has none. */
  public record Options() {}

  private record Feature(String name, String areas, @Detail List<String> bundles) {}

  record Features(List<Feature> features) implements Tabulated {
    @Override
    public Tables tables() {
      return Tables.none().shown("features", Table.ofRecords(features));
    }
  }

  @Override
  public Features run(Options options, Run run) {
    String prefix = "org.aleator.";
    List<Feature> features = new ArrayList<>();
    JobRun.of(run)
        .job()
        .leases()
        .registry()
        .supplier()
        .features()
        .forEach(
            (name, bundles) ->
                features.add(
                    new Feature(
                        name,
                        bundles.stream()
                            .filter(bundle -> bundle.startsWith(prefix))
                            .map(bundle -> bundle.substring(prefix.length()))
                            .collect(Collectors.joining(" ")),
                        bundles)));
    if (features.isEmpty()) {
      run.warn("Here the container manages the features; ask it for them.");
    }
    return new Features(features);
  }
}
