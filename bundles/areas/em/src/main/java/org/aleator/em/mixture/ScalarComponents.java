package org.aleator.em.mixture;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Components;
import org.aleator.api.em.Emission;

/** Components with one parameter each, or none if they are fixed. The scale is the data's mean. */
public record ScalarComponents(
    int k, ScalarEmission.Shape shape, int trials, double scale, Optional<double[]> fixedMeans)
    implements Components {
  /** An exponential component's mean stays above this share of the data's. */
  private static final double FLOOR = 1e-12;

  private int size() {
    return shape == ScalarEmission.Shape.BERNSTEIN || fixedMeans.isPresent() ? 0 : k;
  }

  private double parameter(double mean) {
    return switch (shape) {
      case EXPONENTIAL -> 1 / Math.max(mean, FLOOR * scale);
      case BINOMIAL -> Math.min(1, mean / trials);
      default -> mean;
    };
  }

  @Override
  public List<String> names() {
    return IntStream.rangeClosed(1, size())
        .mapToObj(
            j -> (shape == ScalarEmission.Shape.BINOMIAL ? "probability[" : "rate[") + j + "]")
        .toList();
  }

  @Override
  public List<Emission> laws(double[] theta) {
    return IntStream.range(0, k)
        .<Emission>mapToObj(
            j ->
                shape == ScalarEmission.Shape.BERNSTEIN
                    ? new ScalarEmission(shape, j + 1, k - j)
                    : new ScalarEmission(
                        shape,
                        fixedMeans.isPresent() ? parameter(fixedMeans.get()[j]) : theta[j],
                        trials))
        .toList();
  }

  @Override
  public double[] parameters(List<Emission> laws) {
    return laws.stream().limit(size()).mapToDouble(law -> law.numbers()[0]).toArray();
  }

  @Override
  public double[] maximize(List<Emission> old, double[][] s) {
    return IntStream.range(0, size())
        .mapToDouble(j -> s[j][0] > 1e-100 ? parameter(s[j][1] / s[j][0]) : old.get(j).numbers()[0])
        .toArray();
  }

  /**
   * The means of the seeds' cells, each with one average row added, since EM never leaves a rate of
   * 0.
   */
  @Override
  public double[] start(ComponentLaw.Sample x, Run run) {
    int[] labels = x.seeded(k, run.stream());
    return IntStream.range(0, size())
        .mapToDouble(
            j ->
                parameter(
                    DoubleStream.concat(
                            DoubleStream.of(scale),
                            IntStream.range(0, labels.length)
                                .filter(i -> labels[i] == j)
                                .mapToDouble(i -> x.columns()[0][i]))
                        .average()
                        .orElseThrow()))
        .toArray();
  }

  @Override
  public List<String> troubles(List<Emission> laws) {
    return shape == ScalarEmission.Shape.EXPONENTIAL
            && laws.stream().anyMatch(law -> law.mean()[0] < 2 * FLOOR * scale)
        ? List.of(
            "A component collapsed onto 0, and its mean is held at a floor. Try a smaller --k.")
        : List.of();
  }
}
