package org.aleator.em.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.em.Components;
import org.aleator.api.em.Emission;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/** A finite mixture. The parameters are the free weights, then those of the components. */
public record FiniteMixture(BlockedData x, Components components, Optional<double[]> fixedWeights)
    implements LatentModel {
  /** The blocks of one parallel task. */
  private static final int TASK = 8;

  private int offset() {
    return fixedWeights.isPresent() ? 0 : components.k() - 1;
  }

  /** The weights at a point. */
  public double[] weights(double[] theta) {
    return fixedWeights.orElseGet(() -> ProbabilityVectors.read(theta, 0, components.k()));
  }

  /** The components at a point. */
  public List<Emission> laws(double[] theta) {
    return components.laws(Arrays.copyOfRange(theta, offset(), theta.length));
  }

  private double[] join(double[] counts, double[] rest) {
    return DoubleStream.concat(
            ProbabilityVectors.shares(counts).limit(offset()), Arrays.stream(rest))
        .toArray();
  }

  /** The same mixture with its components in the order of their first means. */
  public double[] sorted(double[] theta) {
    List<Emission> laws = laws(theta);
    double[] weights = weights(theta);
    int[] order = HiddenMarkovChain.order(laws);
    return join(
        Arrays.stream(order).mapToDouble(j -> weights[j]).toArray(),
        components.parameters(Arrays.stream(order).mapToObj(laws::get).toList()));
  }

  /** The log of weight times density, by component and row. */
  public static double[][] joint(double[] weights, List<Emission> laws, double[][] block) {
    double[][] logs = new double[weights.length][];
    for (int j = 0; j < weights.length; j++) {
      double[] log = laws.get(j).logDensity(block);
      double shift = Math.log(weights[j]);
      for (int i = 0; i < log.length; i++) {
        log[i] += shift;
      }
      logs[j] = log;
    }
    return logs;
  }

  @Override
  public List<String> names() {
    return Stream.concat(
            IntStream.rangeClosed(1, offset()).mapToObj(j -> "weight[" + j + "]"),
            components.names().stream())
        .toList();
  }

  @Override
  public double[] start(int attempt, Run run) {
    return join(new double[components.k()], components.start(x, run));
  }

  @Override
  public boolean admits(double[] theta) {
    return ProbabilityVectors.holds(weights(theta))
        && laws(theta).stream().allMatch(Emission::isValid);
  }

  /** The statistics of each component, and last the log-likelihood. */
  private static double[][] summed(double[] weights, List<Emission> laws, double[][] block) {
    double[][] r = joint(weights, laws, block);
    double[] logs = ProbabilityVectors.normalize(r);
    double[][] s = new double[r.length + 1][];
    for (int j = 0; j < r.length; j++) {
      s[j] = laws.get(j).statistics(block, r[j]);
    }
    s[r.length] = new double[] {Vectors.sum(logs, 0, logs.length)};
    return s;
  }

  static double[][] add(double[][] total, double[][] part) {
    for (int j = 0; j < total.length; j++) {
      Vectors.axpy(1, part[j], 0, total[j], 0, total[j].length);
    }
    return total;
  }

  @Override
  public Expectation expect(double[] theta, Run run) {
    double[] weights = weights(theta);
    List<Emission> laws = laws(theta);
    double[][][] parts = new double[(x.blocks().size() + TASK - 1) / TASK][][];
    run.parallel(
        parts.length,
        task ->
            parts[task] =
                x
                    .blocks()
                    .subList(task * TASK, Math.min(x.blocks().size(), (task + 1) * TASK))
                    .stream()
                    .map(block -> summed(weights, laws, block))
                    .reduce(FiniteMixture::add)
                    .orElseThrow());
    double[][] all = Arrays.stream(parts).reduce(FiniteMixture::add).orElseThrow();
    double[][] s = Arrays.copyOf(all, weights.length);
    double[] counts = Arrays.stream(s).mapToDouble(row -> row[0]).toArray();
    double loglik = all[weights.length][0];
    return Expectation.of(
        Double.isNaN(loglik) ? Double.NEGATIVE_INFINITY : loglik,
        () -> join(counts, components.maximize(laws, s)),
        t ->
            ProbabilityVectors.score(counts, weights(t))
                + components.score(Arrays.copyOfRange(t, offset(), t.length), laws, s));
  }

  @Override
  public List<String> troubles(double[] theta, Run run) {
    List<String> troubles = new ArrayList<>(components.troubles(laws(theta)));
    if (offset() < theta.length
        && Arrays.stream(weights(theta)).anyMatch(w -> w * x.size() < 1e-3)) {
      troubles.add("A component is empty, so its parameters mean nothing. Try a smaller --k.");
    }
    return troubles;
  }

  @Override
  public Optional<double[]> contributions(double[] theta, Run run) {
    return Optional.of(
        ProbabilityVectors.normalize(joint(weights(theta), laws(theta), x.columns())));
  }

  @Override
  public Optional<Matrix> missingInformation(double[] theta, double[] steps, Run run) {
    return x.blocks().stream()
        .map(
            block -> {
              run.checkpoint();
              return ProbabilityVectors.missingInformation(
                  t -> joint(weights(t), laws(t), block), theta, steps);
            })
        .reduce((a, b) -> a.plus(1, b));
  }

  @Override
  public Optional<LatentModel> resample(double[] theta, Run run) {
    return Optional.of(new FiniteMixture(x.resample(run.stream()), components, fixedWeights));
  }
}
