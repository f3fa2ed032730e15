package org.aleator.learning.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.learning.ClusterFit;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.learning.Observations;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;
import org.aleator.learning.points.PointCloud;

/** Clusters the rows, and gives the centres and the sums of squares. */
final class ClusterAnalysis {
  private static final int MOST_SHOWN = 100;

  private ClusterAnalysis() {}

  static ClusterFit fit(
      Observations observations, boolean scale, Named<Clusterer> method, Run run) {
    CompleteCases sample = CompleteCases.of(observations, Optional.empty(), run);
    FeatureMap features = FeatureMap.of(sample.names(), sample.x(), scale, run);
    Matrix x = scale ? features.apply(sample.x(), run) : sample.x();
    Clusterer.Clusters found = method.algorithm().cluster(x, run);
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
        method.name().equals("kmeans")
            ? StoredRule.nearest(features, centres, IntStream.range(0, k).toArray(), names, run)
            : StoredRule.nearest(features, x, labels, names, run);
    return new ClusterFit(
        k,
        sizes,
        within,
        between,
        k > MOST_SHOWN
            ? Optional.empty()
            : Optional.of(
                CompleteCases.byColumn(
                    "",
                    sample.names(),
                    Matrix.tabulate(
                        d,
                        k,
                        (j, c) -> centres.get(c, j) * features.scale()[j] + features.center()[j]))),
        labels.length,
        sample.omitted(),
        Arrays.stream(labels).mapToDouble(label -> label + 1).toArray(),
        found.merges().map(merges -> merges.column(2)),
        found.merges(),
        model,
        sample.rowNumbers(),
        found.merges().isPresent()
            ? rowNames(observations.data(), sample.rowNumbers())
            : sample.rowNumbers(),
        found.verdict());
  }

  /** The first column of text that tells the rows apart, or else their numbers. */
  private static Column rowNames(Table data, Column numbers) {
    double[] all = data.rowNumbers().numbers();
    int[] used =
        Arrays.stream(numbers.numbers())
            .mapToInt(number -> Arrays.binarySearch(all, number))
            .toArray();
    return data.columns().stream()
        .filter(column -> !column.isNumeric())
        .map(column -> column.rows(used))
        .filter(
            column ->
                IntStream.range(0, used.length)
                        .mapToObj(column::cell)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                    == used.length)
        .findFirst()
        .orElse(numbers);
  }
}
