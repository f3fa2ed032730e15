package org.aleator.em.models;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.em.driver.MaximizationStep;
import org.aleator.em.mixture.BlockedData;
import org.aleator.em.mixture.ProbabilityVectors;
import org.aleator.em.mixture.ScalarEmission;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Counts of which a share are structural zeros. The parameters are that share, then those of the
 * count law. The tally holds each distinct count with its frequency.
 */
public record ZeroInflatedCounts(Count law, int trials, BlockedData y, double[][] tally)
    implements LatentModel {
  /** The count laws. */
  public enum Count {
    POISSON,
    GEOMETRIC,
    BINOMIAL,
    NEGATIVE_BINOMIAL
  }

  /** The model of these counts. */
  public static ZeroInflatedCounts of(Count law, int trials, BlockedData y) {
    Map<Double, Long> tally =
        Arrays.stream(y.columns()[0])
            .boxed()
            .collect(Collectors.groupingBy(v -> v, TreeMap::new, Collectors.counting()));
    return new ZeroInflatedCounts(
        law,
        trials,
        y,
        tally.entrySet().stream()
            .map(e -> new double[] {e.getKey(), e.getValue()})
            .toArray(double[][]::new));
  }

  @Override
  public List<String> names() {
    return switch (law) {
      case POISSON -> List.of("inflation", "rate");
      case GEOMETRIC -> List.of("inflation", "mean");
      case BINOMIAL -> List.of("inflation", "probability");
      case NEGATIVE_BINOMIAL -> List.of("inflation", "mean", "dispersion");
    };
  }

  @Override
  public double[] start(int attempt, Run run) {
    double mean = Moments.mean(y.columns()[0], y.size());
    return Arrays.copyOf(
        new double[] {
          attempt == 0 ? 0.3 : run.stream().uniform(),
          law == Count.BINOMIAL ? mean / trials : mean,
          1
        },
        names().size());
  }

  @Override
  public boolean admits(double[] t) {
    return t[0] >= 0
        && t[0] < 1
        && t[1] > 0
        && t[t.length - 1] > 0
        && (law != Count.BINOMIAL || t[1] <= 1);
  }

  /** The log probability that a row comes from the count law and has this count. */
  private double counted(double[] t, double count) {
    double size = law == Count.NEGATIVE_BINOMIAL ? t[2] : 1;
    return Math.log1p(-t[0])
        + switch (law) {
          case POISSON -> count * Math.log(t[1]) - t[1] - ScalarEmission.logFactorial(count);
          case BINOMIAL ->
              new ScalarEmission(ScalarEmission.Shape.BINOMIAL, t[1], trials)
                  .logDensity(new double[][] {{count}})[0];
          default ->
              LogGamma.value(count + size)
                  - LogGamma.value(size)
                  - ScalarEmission.logFactorial(count)
                  - size * Math.log1p(t[1] / size)
                  - count * Math.log1p(size / t[1]);
        };
  }

  private double[][] joint(double[] t, double[] counts) {
    return new double[][] {
      Arrays.stream(counts).map(c -> c == 0 ? Math.log(t[0]) : Double.NEGATIVE_INFINITY).toArray(),
      Arrays.stream(counts).map(c -> counted(t, c)).toArray()
    };
  }

  @Override
  public Expectation expect(double[] theta, Run run) {
    double[] counts = Arrays.stream(tally).mapToDouble(pair -> pair[0]).toArray();
    double[] times = Arrays.stream(tally).mapToDouble(pair -> pair[1]).toArray();
    double[][] r = joint(theta, counts);
    double loglik = Vectors.dot(ProbabilityVectors.normalize(r), times);
    double zeros = Vectors.dot(r[0], times);
    MultivariateFunction q =
        t ->
            (zeros > 0 ? zeros * Math.log(t[0]) : 0)
                + IntStream.range(0, counts.length)
                    .filter(i -> r[1][i] > 0)
                    .mapToDouble(i -> times[i] * r[1][i] * counted(t, counts[i]))
                    .sum();
    return Expectation.of(
        loglik,
        () -> {
          double mean = Vectors.dot(counts, times) / (y.size() - zeros);
          double[] next = theta.clone();
          next[0] = zeros / y.size();
          next[1] = law == Count.BINOMIAL ? Math.min(1, mean / trials) : mean;
          if (law == Count.NEGATIVE_BINOMIAL) {
            next[2] =
                MaximizationStep.maximum(
                    t ->
                        t[0] > 0 && t[0] < 1e5
                            ? q.value(new double[] {next[0], mean, t[0]})
                            : Double.NaN,
                    new double[] {theta[2]},
                    run)[0];
          }
          return next;
        },
        q);
  }

  @Override
  public Optional<double[]> contributions(double[] theta, Run run) {
    return Optional.of(ProbabilityVectors.normalize(joint(theta, y.columns()[0])));
  }

  @Override
  public Optional<Matrix> missingInformation(double[] theta, double[] steps, Run run) {
    return Optional.of(
        ProbabilityVectors.missingInformation(t -> joint(t, y.columns()[0]), theta, steps));
  }

  @Override
  public Optional<LatentModel> resample(double[] theta, Run run) {
    return Optional.of(of(law, trials, y.resample(run.stream())));
  }
}
