package org.aleator.learning.classify;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.Classifier;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.Matrix;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/** The class with the greatest prior times joint density. */
@Component
@Algorithm(
    name = "bayes",
    summary = "Prior times a joint density for each class",
    advice = "For classes of unequal size or known priors")
public record BayesClassifier(
    @Option("The prior of each class, in sorted order; by default its share of the rows")
        Optional<double[]> priors,
    @Option("The density of a class") Estimator density)
    implements Classifier {
  /** The densities. */
  public enum Estimator {
    PARAMETRIC,
    KERNEL,
    HISTOGRAM,
    NAIVE,
    NEAREST_NEIGHBOR;

    /** The name of its algorithm. A rule records the choice as an empty entry of that name. */
    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public BayesClassifier() {
    this(Optional.empty(), Estimator.PARAMETRIC);
  }

  @Override
  public Rule train(Matrix features, int[] labels, int classes, Run run) {
    TrainingSet memory = new TrainingSet(features, labels, classes);
    return memory.with(Map.of("priors", memory.priors(priors), density.label(), new double[0]));
  }

  @Override
  public int[] classify(Rule rule, Matrix features, Run run) {
    TrainingSet memory = TrainingSet.of(rule, features.columns());
    double[] prior = rule.get("priors");
    RuleChecks.require(
        prior.length >= memory.classes() && Arrays.stream(prior).allMatch(share -> share >= 0),
        "priors");
    Estimator chosen =
        Arrays.stream(Estimator.values())
            .filter(estimator -> rule.numbers().containsKey(estimator.label()))
            .findFirst()
            .orElseThrow(() -> new InputException("The stored rule names no density."));
    List<ToDoubleFunction<double[]>> logs =
        IntStream.range(0, memory.classes())
            .mapToObj(
                c ->
                    logDensity(
                        PointCloud.ofClass(memory.rows(), memory.labels(), c), chosen, c, run))
            .toList();
    // Where every density is 0, the priors decide.
    return TrainingSet.decide(
        features,
        point ->
            IntStream.range(0, logs.size())
                .mapToDouble(
                    c -> Math.log(prior[c]) + Math.max(-1e12, logs.get(c).applyAsDouble(point)))
                .toArray(),
        run);
  }

  private static ToDoubleFunction<double[]> logDensity(
      Matrix part, Estimator estimator, int c, Run run) {
    if (part.rows() == 0) {
      return point -> Double.NEGATIVE_INFINITY;
    }
    if (estimator == Estimator.PARAMETRIC) {
      double[] mean = PointCloud.mean(part);
      Cholesky root =
          PointCloud.factor(
              PointCloud.times(1.0 / part.rows(), PointCloud.scatter(part, run)),
              "of class " + (c + 1),
              run);
      return point -> PointCloud.logNormal(point, mean, root);
    }
    ToDoubleFunction<double[]> at =
        run.use(DensityEstimator.class, estimator.label()).estimate(part, run).at();
    return point -> Math.log(at.applyAsDouble(point));
  }
}
