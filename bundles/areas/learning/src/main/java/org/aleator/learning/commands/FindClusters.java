package org.aleator.learning.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.ClusterFit;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.learning.Observations;
import org.aleator.api.learning.PatternAnalysis;
import org.osgi.service.component.annotations.Component;

/** Clustering. */
@Component
@Command(
    name = "learning:cluster",
    summary = "Divides the rows into clusters",
    example = "--data examples/data/cars.csv --columns mpg,weight,power --scale --k 3 --seed 1",
    parts = {"rows", "clusters", "merges", "fitted"})
public final class FindClusters implements Operation<FindClusters.Options> {

  public record Options(
      Observations observations,
      @Option("Scales the columns to variance 1") boolean scale,
      @Option(
              "A table whose rows go to the nearest centre for kmeans, and else to the cluster of the nearest row")
          Optional<Table> newdata,
      @Option("The method") Named<Clusterer> method) {}

  @Override
  public RuleAnswer<ClusterFit> run(Options options, Run run) {
    ClusterFit fit =
        run.use(PatternAnalysis.class)
            .cluster(options.observations(), options.scale(), options.method(), run);
    return RuleAnswer.of(fit, options.newdata(), run);
  }
}
