package org.aleator.learning.density;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.learning.SmoothingKernel;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.CrossValidation;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/** A mean of kernels, exact at each point. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "kernel",
    summary = "A mean of kernels centred on the data",
    advice = "The usual choice",
    literature = "Parzen (1962); Silverman (1986)")
public record KernelDensity(
    @Option("The kernel") SmoothingKernel kernel,
    @Option(value = "The kernel's standard deviation; by default as --rule chooses", above = 0)
        Optional<Double> bandwidth,
    @Option("A bandwidth for each column") Optional<double[]> bandwidths,
    @Option(
            value = "How the bandwidth is chosen; cv makes the held-out likelihood greatest",
            usedWith = "!bandwidth & !bandwidths")
        Rule rule)
    implements DensityEstimator {
  private static final int MOST_VALIDATED = 1000;

  /** How a bandwidth is chosen. */
  public enum Rule {
    SILVERMAN,
    SCOTT,
    CV
  }

  public KernelDensity() {
    this(new GaussianKernel(), Optional.empty(), Optional.empty(), Rule.SILVERMAN);
  }

  @Override
  public Density estimate(Matrix sample, Run run) {
    KernelSum sum = KernelSum.of(sample.requireFinite());
    double[] h =
        bandwidths
            .or(() -> bandwidth.map(sum::repeated))
            .orElseGet(
                () -> rule == Rule.CV ? validated(sum, run) : sum.ruleOfThumb(rule == Rule.SCOTT));
    if (h.length != sample.columns()
        || !Arrays.stream(h).allMatch(value -> value > 0)
        || (bandwidth.isPresent() && bandwidths.isPresent())) {
      throw new InputException(
          "Give either --bandwidth, or --bandwidths with a positive value for each of the "
              + sample.columns()
              + " columns.");
    }
    return new Density(
        Map.of("bandwidth", h), point -> sum.at(point, h, kernel::at, kernel.reach()));
  }

  /**
   * Chooses a multiple of the rule of thumb on a random part of the data, and applies that multiple
   * to the whole.
   */
  private double[] validated(KernelSum whole, Run run) {
    int n = whole.first().length;
    KernelSum part =
        n <= MOST_VALIDATED
            ? whole
            : KernelSum.of(
                PointCloud.rows(
                    whole.sample(),
                    Arrays.copyOf(CrossValidation.deal(n, n, run.stream()), MOST_VALIDATED)));
    double[] pilot = part.ruleOfThumb(false);
    // Without a floor one outlier would decide. It is the same for every candidate, so it favours
    // none.
    double floor =
        Arrays.stream(pilot)
            .reduce(1e-4 / part.first().length, (product, width) -> product * kernel.at(0) / width);
    double[] multiples =
        IntStream.rangeClosed(-18, 10).mapToDouble(k -> Math.pow(2, k / 6.0)).toArray();
    int best =
        CrossValidation.of(
                CrossValidation.interleave(part.first().length, 20),
                (train, test, inner) -> {
                  KernelSum known = KernelSum.of(PointCloud.rows(part.sample(), train));
                  return Arrays.stream(multiples)
                      .map(
                          multiple -> {
                            double[] h =
                                Arrays.stream(pilot).map(value -> value * multiple).toArray();

                            return Arrays.stream(test)
                                .mapToDouble(
                                    i ->
                                        -Math.log(
                                            Math.max(
                                                floor,
                                                known.at(
                                                    part.sample().row(i),
                                                    h,
                                                    kernel::at,
                                                    kernel instanceof GaussianKernel
                                                        ? 8
                                                        : kernel.reach()))))
                                .sum();
                          })
                      .toArray();
                },
                run)
            .best();
    if (best == 0) {
      run.warn(
          "Cross-validation chose the least bandwidth that it tried, as it does when many values are tied.");
    }
    return Arrays.stream(whole.ruleOfThumb(false)).map(value -> value * multiples[best]).toArray();
  }
}
