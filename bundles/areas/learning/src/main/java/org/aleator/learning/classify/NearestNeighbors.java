package org.aleator.learning.classify;

import java.util.Map;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Classifier;
import org.aleator.api.linalg.Matrix;
import org.aleator.learning.points.KdTree;
import org.osgi.service.component.annotations.Component;

/** A vote of the nearest rows. Of tied classes, that with the nearest row wins. */
@Component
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
    TrainingSet memory = TrainingSet.of(rule);
    KdTree tree = new KdTree(memory.rows());
    int voters = (int) rule.get("k")[0];
    return TrainingSet.decide(
        features,
        point -> {
          double[] votes = new double[memory.classes()];
          int[] rows = tree.nearest(point, voters).rows();
          for (int rank = 0; rank < voters; rank++) {
            int label = memory.labels()[rows[rank]];
            votes[label] += votes[label] == 0 ? 1 + 1.0 / (rank + 2) : 1;
          }
          return votes;
        },
        run);
  }
}
