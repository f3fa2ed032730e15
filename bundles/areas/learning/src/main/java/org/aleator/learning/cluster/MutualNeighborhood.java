package org.aleator.learning.cluster;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;
import org.aleator.learning.points.KdTree;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/**
 * Joins two rows if the rank of each among the other's neighbours adds up to little. Rows at one
 * distance share the least rank.
 */
@Component
@Algorithm(
    name = "mutual-neighborhood",
    summary = "Joins rows with a small sum of mutual ranks",
    advice = "For clusters of unequal density",
    literature = "Gowda and Krishna (1978)")
public record MutualNeighborhood(
    @Option(value = "The greatest sum of ranks that joins", min = 2, max = 1000) int ranks)
    implements Clusterer {
  public MutualNeighborhood() {
    this(12);
  }

  @Override
  public Clusters cluster(Matrix points, Run run) {
    int n = points.requireFinite().rows();
    KdTree tree = new KdTree(points, run);
    KdTree.Neighbors[] near = new KdTree.Neighbors[n];
    PointCloud.forEach(
        n,
        run,
        i -> {
          int k = Math.min(n, ranks);
          near[i] = tree.nearest(points.row(i), Math.min(n, k + 1));
          // Many copies of one point are all joined through any few of them.
          if (near[i].squares()[k - 1] > 0 && near[i].endOfTies(k - 1) > k) {
            near[i] = tree.nearestWithTies(points.row(i), k);
          }
        });
    DisjointSets partition = new DisjointSets(n);
    for (int i = 0; i < n; i++) {
      for (int m = 0; m < near[i].rows().length; m++) {
        // A list holds the row itself, so the count of nearer entries is the rank from 1.
        int j = near[i].rows()[m];
        double square = near[i].squares()[m];
        if (near[i].countNearer(square) + near[j].countNearer(square) <= ranks) {
          partition.join(i, j);
        }
      }
    }
    return new Clusters(partition.labels(), Optional.empty(), Verdict.OK);
  }
}
