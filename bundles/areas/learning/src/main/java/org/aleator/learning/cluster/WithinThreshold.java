package org.aleator.learning.cluster;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;
import org.aleator.learning.points.KdTree;
import org.osgi.service.component.annotations.Component;

/** Joins every two rows that are within a distance, so a cluster is a connected component. */
@Component
@Algorithm(
    name = "nearest-neighbor",
    summary = "Joins rows within a threshold",
    advice = "For clusters of any shape with clear gaps")
public record WithinThreshold(
    @Option(value = "The greatest distance that joins", min = 0) Optional<Double> threshold)
    implements Clusterer {
  public WithinThreshold() {
    this(Optional.empty());
  }

  @Override
  public Clusters cluster(Matrix points, Run run) {
    double radius =
        threshold.orElseThrow(
            () ->
                new InputException(
                    "This method needs the distance that joins two rows. Give --threshold."));
    KdTree tree = new KdTree(points.requireFinite(), run);
    BitSet visited = new BitSet();
    int[] labels = new int[points.rows()];
    Deque<Integer> frontier = new ArrayDeque<>();
    for (int seed = 0; seed < labels.length; seed++) {
      int label = seed + 1;
      if (labels[seed] == 0) {
        frontier.add(seed);
      }
      while (!frontier.isEmpty()) {
        run.checkpoint();
        tree.claim(
            points.row(frontier.remove()),
            radius,
            visited,
            row -> {
              labels[row] = label;
              frontier.add(row);
            });
      }
    }
    return new Clusters(DisjointSets.renumbered(labels), Optional.empty(), Verdict.OK);
  }
}
