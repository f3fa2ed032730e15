package org.aleator.learning.classify;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Classifier;
import org.aleator.api.linalg.Matrix;
import org.aleator.learning.points.KdTree;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/**
 * A vote of the nearest rows. Rows as far as the k-th share the votes that are left, so that their
 * order does not matter. Of tied classes, that with the nearest row wins.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "knn",
    summary = "A vote of the k nearest rows",
    advice = "For few features on one scale",
    literature = "Cover and Hart (1967)")
public record NearestNeighbors(@Option(value = "How many neighbours vote", min = 1) int k)
    implements Classifier {
  public NearestNeighbors() {
    this(5);
  }

  @Override
  public Rule train(Matrix features, int[] labels, int classes, Run run) {
    if (k > labels.length) {
      throw new InputException(
          "--k is " + k + ", and there are only " + labels.length + " rows to train on.");
    }
    return new TrainingSet(features, labels, classes).with(Map.of("k", new double[] {k}));
  }

  @Override
  public int[] classify(Rule rule, Matrix features, Run run) {
    TrainingSet memory = TrainingSet.of(rule, features.columns());
    int voters =
        RuleChecks.index(RuleChecks.finite(rule, "k", 1)[0] - 1, memory.labels().length, "k") + 1;
    int[] copies = copies(memory);
    int[] distinct = IntStream.range(0, copies.length).filter(i -> copies[i] > 0).toArray();
    KdTree tree = new KdTree(PointCloud.rows(memory.rows(), distinct), run);
    return TrainingSet.decide(
        features,
        point -> {
          KdTree.Neighbors near = tree.nearestWithTies(point, Math.min(voters, distinct.length));
          double[] votes = new double[memory.classes()];
          double[] nearest = new double[memory.classes()];
          for (int from = 0, left = voters; left > 0; ) {
            int to = near.endOfTies(from);
            int tied = 0;
            for (int m = from; m < to; m++) {
              tied += copies[distinct[near.rows()[m]]];
            }
            for (int m = from; m < to; m++) {
              int row = distinct[near.rows()[m]];
              int label = memory.labels()[row];
              votes[label] += copies[row] * Math.min(1, (double) left / tied);
              nearest[label] = Math.max(nearest[label], 1.0 / (voters - left + 1));
            }
            left -= tied;
            from = to;
          }
          // Rounding takes out the order of the sums, and leaves room for the rank to break a tie.
          Arrays.setAll(votes, c -> Math.rint(votes[c] * 0x1p24) + nearest[c] / 2);
          return votes;
        },
        run);
  }

  /**
   * How often each row occurs with its label, counted at its first place. Ties then cost little.
   */
  private static int[] copies(TrainingSet memory) {

    Matrix x = memory.rows();
    Map<Labelled, Integer> first = new HashMap<>();
    int[] copies = new int[x.rows()];
    for (int i = 0; i < copies.length; i++) {
      Integer earlier =
          first.putIfAbsent(
              new Labelled(Arrays.stream(x.row(i)).boxed().toList(), memory.labels()[i]), i);
      copies[earlier == null ? i : earlier]++;
    }
    return copies;
  }

  private record Labelled(List<Double> row, int label) {}
}
