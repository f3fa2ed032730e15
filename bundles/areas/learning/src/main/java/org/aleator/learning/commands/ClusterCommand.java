package org.aleator.learning.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/** Clustering. */
@Component
@Command(
    name = "learning:cluster",
    summary = "Divides the rows into clusters",
    example = "--data examples/data/cars.csv --columns mpg,weight,power --scale --k 3 --seed 1")
public final class ClusterCommand implements Operation<ClusterCommand.Options> {
  private static final int MOST_SHOWN = 100;

  public record Options(
      Source source,
      @Option("Scales the columns to variance 1") boolean scale,
      @Option(
              "A table whose rows go to the nearest centre for kmeans, and else to the cluster of the nearest row")
          Optional<Table> newdata,
      @Option("The method") Named<Clusterer> method) {}

  /**
   * The clusters, which count from 1, with their sums of squares. The centres are in the columns'
   * own units, and shown for up to 100 clusters.
   */
  public record Answer(
      int k,
      int[] sizes,
      double within,
      double between,
      Optional<Map<String, Point>> centers,
      int rows,
      int omitted,
      Optional<StoredRule.Predictions> predicted,
      @Detail double[] labels,
      @Detail Optional<double[]> heights,
      @Detail Optional<Matrix> merges,
      @Detail StoredRule model,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    Source.Sample sample = options.source().read(Optional.empty(), run);
    FeatureMap features = FeatureMap.of(sample.names(), sample.x(), options.scale());
    Matrix x = options.scale() ? features.apply(sample.x(), run) : sample.x();
    Clusterer.Clusters found = options.method().algorithm().cluster(x, run);
    int[] labels = found.labels();
    int k = Arrays.stream(labels).max().orElseThrow() + 1;
    int d = x.columns();
    int[] sizes = new int[k];
    double[] sums = new double[k * d];
    for (int i = 0; i < labels.length; i++) {
      sizes[labels[i]]++;
      Vectors.axpy(1, x.values(), i * d, sums, labels[i] * d, d);
    }
    Matrix centres = Matrix.tabulate(k, d, (c, j) -> sums[c * d + j] / sizes[c]);
    double[] mean = PointCloud.mean(x);
    double within =
        IntStream.range(0, labels.length)
            .mapToDouble(
                i ->
                    PointCloud.squaredDistance(
                        x.values(), i * d, centres.values(), labels[i] * d, d))
            .sum();
    double between =
        IntStream.range(0, k)
            .mapToDouble(
                c -> sizes[c] * PointCloud.squaredDistance(mean, 0, centres.values(), c * d, d))
            .sum();
    List<String> names = IntStream.rangeClosed(1, k).mapToObj(String::valueOf).toList();
    StoredRule model =
        options.method().name().equals("kmeans")
            ? StoredRule.nearest(features, centres, IntStream.range(0, k).toArray(), names, run)
            : StoredRule.nearest(features, x, labels, names, run);
    return new Answer(
        k,
        sizes,
        within,
        between,
        k > MOST_SHOWN
            ? Optional.empty()
            : Optional.of(
                Source.byColumn(
                    "",
                    sample.names(),
                    Matrix.tabulate(
                        d,
                        k,
                        (j, c) -> centres.get(c, j) * features.scale()[j] + features.center()[j]))),
        labels.length,
        sample.omitted(),
        options.newdata().map(table -> model.predict(table, run)),
        Arrays.stream(labels).mapToDouble(label -> label + 1).toArray(),
        found.merges().map(merges -> merges.column(2)),
        found.merges(),
        model,
        found.verdict());
  }
}
