package org.aleator.learning.classify;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Classifier;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/**
 * A weighted vote of one-split trees, each fitted with more weight on the rows that the last got
 * wrong.
 */
@Component
@Algorithm(
    name = "adaboost",
    summary = "Boosted stumps, for any number of classes",
    advice = "Needs no scaling of the features",
    literature = "Freund and Schapire (1997); Zhu, Zou, Rosset and Hastie (2009)")
public record AdaBoost(@Option(value = "The most stumps", min = 1) int rounds)
    implements Classifier {
  /** Sums of weights that differ by less are tied, whatever order they were added in. */
  private static final double TIED = 1e-11;

  public AdaBoost() {
    this(100);
  }

  private record Stump(int feature, double threshold, int below, int above, double right) {
    int vote(Matrix x, int row) {
      return x.get(row, feature) <= threshold ? below : above;
    }
  }

  @Override
  public Rule train(Matrix x, int[] labels, int classes, Run run) {
    int n = labels.length;
    int[][] orders =
        IntStream.range(0, x.columns()).mapToObj(j -> Order.of(x.column(j))).toArray(int[][]::new);
    double[] w = new double[n];
    Arrays.fill(w, 1.0 / n);
    DoubleStream.Builder stumps = DoubleStream.builder();
    for (int round = 0; round < rounds; round++) {
      run.checkpoint();
      Stump stump =
          IntStream.range(0, x.columns())
              .mapToObj(
                  j -> {
                    run.checkpoint();
                    return split(x, j, orders[j], labels, w, classes);
                  })
              .reduce((first, second) -> second.right > first.right + TIED ? second : first)
              .orElseThrow();
      double error = Math.max(1e-12, 1 - stump.right);
      double odds = (1 - error) / error * (classes - 1);
      stumps
          .add(stump.feature)
          .add(stump.threshold)
          .add(stump.below)
          .add(stump.above)
          .add(Math.log(Math.max(odds, 1 + 1e-12)));
      if (error <= 1e-12 || odds <= 1) {
        break;
      }
      Arrays.setAll(w, i -> stump.vote(x, i) == labels[i] ? w[i] : w[i] * odds);
      double total = Vectors.sum(w, 0, n);
      Arrays.setAll(w, i -> w[i] / total);
    }
    return new Rule(
        new TreeMap<>(
            Map.of("stumps", stumps.build().toArray(), "classes", new double[] {classes})));
  }

  /** The split of a feature that gets the most weight right. */
  private static Stump split(Matrix x, int j, int[] order, int[] labels, double[] w, int classes) {
    double[] below = new double[classes];
    double[] above = new double[classes];
    Arrays.stream(order).forEach(i -> above[labels[i]] += w[i]);
    int commonest = PointCloud.best(classes, c -> above[c] - TIED * c);
    Stump best = new Stump(j, 0, commonest, commonest, above[commonest]);
    for (int k = 0; k + 1 < order.length; k++) {
      int i = order[k];
      below[labels[i]] += w[i];
      above[labels[i]] -= w[i];
      int left = PointCloud.best(classes, c -> below[c] - TIED * c);
      int right = PointCloud.best(classes, c -> above[c] - TIED * c);
      if (x.get(i, j) < x.get(order[k + 1], j) && below[left] + above[right] > best.right + TIED) {
        best =
            new Stump(
                j,
                x.get(i, j) / 2 + x.get(order[k + 1], j) / 2,
                left,
                right,
                below[left] + above[right]);
      }
    }
    return best;
  }

  @Override
  public int[] classify(Rule rule, Matrix features, Run run) {
    double[] s = RuleChecks.finite(rule, "stumps", 5L * Math.max(1, rule.get("stumps").length / 5));
    int classes = RuleChecks.index(RuleChecks.finite(rule, "classes", 1)[0], 1e6, "classes");
    for (int k = 0; k < s.length; k += 5) {
      RuleChecks.index(s[k], features.columns(), "stumps");
      RuleChecks.index(s[k + 2], classes, "stumps");
      RuleChecks.index(s[k + 3], classes, "stumps");
    }
    return TrainingSet.decide(
        features,
        point -> {
          double[] votes = new double[classes];
          for (int k = 0; k < s.length; k += 5) {
            votes[(int) s[point[(int) s[k]] <= s[k + 1] ? k + 2 : k + 3]] += s[k + 4];
          }
          return votes;
        },
        run);
  }
}
