package org.aleator.learning.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** The best of several runs of Lloyd's iteration. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "kmeans",
    summary = "Least sum of squares about k centres",
    advice = "For round clusters and many rows",
    literature = "Lloyd (1982); Arthur and Vassilvitskii (2007); Hamerly (2010)")
public record KMeans(
    @Option(value = "The number of clusters", min = 1) Optional<Integer> k,
    @Option(value = "How many starts to try; by default 10, and 50 up to 1,000 rows", min = 1)
        Optional<Integer> starts,
    @Option(value = "The most iterations of a start", min = 1) int maxIterations)
    implements Clusterer {
  public KMeans() {
    this(Optional.empty(), Optional.empty(), 1000);
  }

  @Override
  public Clusters cluster(Matrix points, Run run) {
    int count =
        k.orElseThrow(() -> new InputException("k-means needs the number of clusters. Give --k."));
    if (count > points.requireFinite().rows()) {
      throw new InputException(
          "--k is " + count + ", and there are only " + points.rows() + " rows.");
    }
    double[][] columns =
        IntStream.range(0, points.columns()).mapToObj(points::column).toArray(double[][]::new);
    List<Lloyd.End> best = new ArrayList<>();
    run.blocks(
        starts.orElse(points.rows() <= 1000 ? 50 : 10),
        (start, inner) -> new Lloyd(points, columns, count, inner).descend(maxIterations),
        end -> {
          if (best.isEmpty() || end.within() < best.get(0).within()) {
            best.clear();
            best.add(end);
          }
        });
    return new Clusters(
        DisjointSets.renumbered(best.get(0).labels()),
        Optional.empty(),
        best.get(0).settled()
            ? Verdict.OK
            : Verdict.notConverged(
                "Rows were still changing cluster after "
                    + maxIterations
                    + " iterations. Raise --max-iterations."));
  }
}
