package org.aleator.learning.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.learning.Linkage;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/**
 * Joins the nearest clusters, found by the nearest-neighbour chain. Ward's heights are those of R's
 * ward.D2.
 */
@Component
@Algorithm(
    name = "hierarchical",
    summary = "Agglomeration by Euclidean distance",
    advice = "For a whole tree of up to 15,000 rows",
    literature = "Lance and Williams (1967); Murtagh (1983)")
public record AgglomerativeClustering(
    @Option("The distance between clusters") Linkage linkage,
    @Option(value = "Cuts the tree into so many clusters; by default 2", min = 1)
        Optional<Integer> k,
    @Option(value = "Cuts the tree at this height instead", min = 0) Optional<Double> threshold)
    implements Clusterer {
  private static final int MOST_ROWS = 15_000;

  private record Join(int a, int b, double height) {}

  public AgglomerativeClustering() {
    this(new CompleteLinkage(), Optional.empty(), Optional.empty());
  }

  @Override
  public Clusters cluster(Matrix points, Run run) {
    int n = points.requireFinite().rows();
    if (n > MOST_ROWS) {
      throw new InputException(
          "A hierarchy keeps every distance, and takes at most "
              + MOST_ROWS
              + " rows. Use --method kmeans, or nearest-neighbor for single linkage.");
    }
    if (k.orElse(2) > n || (k.isPresent() && threshold.isPresent())) {
      throw new InputException("Give either --threshold, or a --k of at most the " + n + " rows.");
    }
    List<Join> joins = joins(points, run);
    joins.sort(Comparator.comparingDouble(Join::height));
    DisjointSets tree = new DisjointSets(n);
    DisjointSets cut = new DisjointSets(n);
    int[] names = IntStream.range(0, n).map(i -> -i - 1).toArray();
    double[][] merges = new double[n - 1][];
    for (int step = 0; step < n - 1; step++) {
      Join join = joins.get(step);
      int low = Math.min(names[tree.root(join.a)], names[tree.root(join.b)]);
      int high = Math.max(names[tree.root(join.a)], names[tree.root(join.b)]);
      merges[step] =
          high < 0 ? new double[] {high, low, join.height} : new double[] {low, high, join.height};
      tree.join(join.a, join.b);
      names[tree.root(join.a)] = step + 1;
      if (threshold.isPresent() ? join.height <= threshold.get() : step < n - k.orElse(2)) {
        cut.join(join.a, join.b);
      }
    }
    return new Clusters(
        cut.labels(), Optional.of(Matrix.tabulate(n - 1, 3, (i, j) -> merges[i][j])), Verdict.OK);
  }

  private List<Join> joins(Matrix points, Run run) {
    int n = points.rows();
    int d = points.columns();
    double[][] far = new double[n][];
    PointCloud.forEach(
        n,
        run,
        i ->
            far[i] =
                IntStream.range(0, i)
                    .mapToDouble(
                        j ->
                            Math.sqrt(
                                PointCloud.squaredDistance(
                                    points.values(), i * d, points.values(), j * d, d)))
                    .toArray());
    Matrix.Entry distance = (i, j) -> far[Math.max(i, j)][Math.min(i, j)];
    int[] sizes = new int[n];
    Arrays.fill(sizes, 1);
    List<Join> joins = new ArrayList<>();
    Deque<Integer> chain = new ArrayDeque<>();
    while (joins.size() < n - 1) {
      run.checkpoint();
      // A union takes the lesser number, so cluster 0 always exists.
      int top = chain.isEmpty() ? 0 : chain.pop();
      int nearest =
          PointCloud.best(
              n, c -> c == top || sizes[c] == 0 ? Double.NEGATIVE_INFINITY : -distance.at(top, c));
      if (chain.isEmpty() || distance.at(top, nearest) < distance.at(top, chain.getFirst())) {
        chain.push(top);
        chain.push(nearest);
        continue;
      }
      int a = Math.min(top, chain.getFirst());
      int b = Math.max(top, chain.pop());
      joins.add(new Join(a, b, distance.at(a, b)));
      for (int c = 0; c < n; c++) {
        if (sizes[c] > 0 && c != a && c != b) {
          double joined =
              linkage.joined(
                  distance.at(a, c),
                  distance.at(b, c),
                  distance.at(a, b),
                  sizes[a],
                  sizes[b],
                  sizes[c]);
          if (!(joined >= Math.min(distance.at(a, c), distance.at(b, c)) * (1 - 1e-9))) {
            throw new InputException(
                "That linkage brings a union nearer to a third cluster than either part was, so its tree would not be the right one.");
          }
          far[Math.max(a, c)][Math.min(a, c)] = joined;
        }
      }
      sizes[a] += sizes[b];
      sizes[b] = 0;
    }
    return joins;
  }
}
