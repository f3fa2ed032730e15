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
import org.aleator.kernels.Vectors;

/**
 * A hidden Markov model of independent sequences. The parameters are the initial law, the rows of
 * the transitions, and those of the emissions.
 */
public record BaumWelch(BlockedData pooled, List<double[][]> sequences, Components components)
    implements LatentModel {
  private int offset() {
    return (components.k() + 1) * (components.k() - 1);
  }

  /** The chain at a point. */
  public HiddenMarkovChain chain(double[] theta) {
    int k = components.k();
    return new HiddenMarkovChain(
        ProbabilityVectors.read(theta, 0, k),
        IntStream.rangeClosed(1, k)
            .mapToObj(i -> ProbabilityVectors.read(theta, i * (k - 1), k))
            .toArray(double[][]::new),
        components.laws(Arrays.copyOfRange(theta, offset(), theta.length)));
  }

  private static double[] join(Stream<double[]> counts, double[] rest) {
    return DoubleStream.concat(
            counts.flatMapToDouble(ProbabilityVectors::shares), Arrays.stream(rest))
        .toArray();
  }

  /** The same model with its states in the order of their first means. */
  public double[] sorted(double[] theta) {
    HiddenMarkovChain chain = chain(theta);
    int[] order = HiddenMarkovChain.order(chain.laws());
    Stream<double[]> rows =
        Stream.concat(
            Stream.of(chain.initial()), Arrays.stream(order).mapToObj(i -> chain.transition()[i]));
    return join(
        rows.map(row -> Arrays.stream(order).mapToDouble(j -> row[j]).toArray()),
        components.parameters(Arrays.stream(order).mapToObj(chain.laws()::get).toList()));
  }

  @Override
  public List<String> names() {
    int free = components.k() - 1;
    return Stream.concat(
            IntStream.range(0, offset())
                .mapToObj(
                    i ->
                        (i < free ? "initial[" : "transition[" + i / free + ",")
                            + (i % free + 1)
                            + "]"),
            components.names().stream())
        .toList();
  }

  /** Even attempts start with sticky states, and odd ones with no memory. */
  @Override
  public double[] start(int attempt, Run run) {
    int k = components.k();
    return join(
        IntStream.range(-1, k)
            .mapToObj(
                i ->
                    IntStream.range(0, k)
                        .mapToDouble(j -> i == j && attempt % 2 == 0 ? 3 * k : 1)
                        .toArray()),
        components.start(pooled, run));
  }

  @Override
  public boolean admits(double[] theta) {
    HiddenMarkovChain chain = chain(theta);
    return ProbabilityVectors.holds(chain.initial())
        && Arrays.stream(chain.transition()).allMatch(ProbabilityVectors::holds)
        && chain.laws().stream().allMatch(Emission::isValid);
  }

  /**
   * For each sequence: k rows of emission statistics, the first state, k rows of transitions, and
   * the log-likelihood.
   */
  private double[][][] parts(HiddenMarkovChain chain, Run run) {
    int k = components.k();
    double[][][] parts = new double[sequences.size()][2 * k + 2][];
    run.parallel(
        parts.length,
        i -> {
          HiddenMarkovChain.Smoothed smoothed = chain.smooth(sequences.get(i), run);
          for (int j = 0; j < k; j++) {
            parts[i][j] = chain.laws().get(j).statistics(sequences.get(i), smoothed.states()[j]);
            parts[i][k + 1 + j] = smoothed.moves()[j];
          }
          parts[i][k] = Arrays.stream(smoothed.states()).mapToDouble(state -> state[0]).toArray();
          parts[i][2 * k + 1] =
              new double[] {Vectors.sum(smoothed.logs(), 0, smoothed.logs().length)};
        });
    return parts;
  }

  @Override
  public Expectation expect(double[] theta, Run run) {
    int k = components.k();
    HiddenMarkovChain chain = chain(theta);
    double[][] all = Arrays.stream(parts(chain, run)).reduce(FiniteMixture::add).orElseThrow();
    double[][] s = Arrays.copyOf(all, k);
    double loglik = all[2 * k + 1][0];
    return Expectation.of(
        Double.isNaN(loglik) ? Double.NEGATIVE_INFINITY : loglik,
        () -> join(Arrays.stream(all, k, 2 * k + 1), components.maximize(chain.laws(), s)),
        t ->
            IntStream.rangeClosed(0, k)
                    .mapToDouble(
                        i ->
                            ProbabilityVectors.score(
                                all[k + i], ProbabilityVectors.read(t, i * (k - 1), k)))
                    .sum()
                + components.score(Arrays.copyOfRange(t, offset(), t.length), chain.laws(), s));
  }

  @Override
  public List<String> troubles(double[] theta, Run run) {
    int k = components.k();
    HiddenMarkovChain chain = chain(theta);
    double[][] all = Arrays.stream(parts(chain, run)).reduce(FiniteMixture::add).orElseThrow();
    List<String> troubles = new ArrayList<>(components.troubles(chain.laws()));
    if (Arrays.stream(all, 0, k).anyMatch(s -> s[0] < 1e-3)) {
      troubles.add("A state is never visited, so its parameters mean nothing. Try a smaller --k.");
    } else if (k > 1
        && Arrays.stream(all, k + 1, 2 * k + 1)
            .anyMatch(moves -> Arrays.stream(moves).sum() < 1e-3)) {
      troubles.add(
          "A state occurs only at the end of a sequence, so its transitions mean nothing.");
    }
    return troubles;
  }

  @Override
  public Optional<double[]> contributions(double[] theta, Run run) {
    return sequences.size() <= theta.length
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(parts(chain(theta), run))
                .mapToDouble(part -> part[part.length - 1][0])
                .toArray());
  }

  /** Simulated from the fit, since the rows depend on each other. */
  @Override
  public Optional<LatentModel> resample(double[] theta, Run run) {
    HiddenMarkovChain chain = chain(theta);
    return Optional.of(
        new BaumWelch(
            pooled,
            sequences.stream()
                .map(x -> Arrays.copyOf(chain.simulate(x.length, x[0].length, run), x.length))
                .toList(),
            components));
  }
}
