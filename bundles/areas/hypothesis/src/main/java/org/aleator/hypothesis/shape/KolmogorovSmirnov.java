package org.aleator.hypothesis.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.SignificanceProblem.Alternative;
import org.aleator.api.hypothesis.DistributionTest;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.api.variates.Distribution;
import org.aleator.hypothesis.laws.DataPanels;
import org.aleator.hypothesis.laws.Ranks;
import org.apache.commons.statistics.inference.AlternativeHypothesis;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.osgi.service.component.annotations.Component;

/**
 * The greatest distance between distribution functions. As in R, the p-value is exact for one
 * sample of fewer than 100 values without ties, and for two whose sizes multiply to less than
 * 10,000.
 */
@Component
@Algorithm(
    name = "kolmogorov-smirnov",
    summary = "Compares a sample with a given law, or with another sample")
public final class KolmogorovSmirnov implements DistributionTest {
  @Override
  public TestResult test(
      Samples samples, Optional<Distribution> law, TestSettings settings, Run run) {
    if (samples.paired() || samples.values().size() != (law.isPresent() ? 1 : 2)) {
      throw new InputException(
          "The Kolmogorov-Smirnov test takes one sample and --dist, or two samples and no --dist.");
    }
    List<double[]> sorted =
        samples.values().stream().map(x -> Arrays.stream(x).sorted().toArray()).toList();
    List<String> names = samples.names();
    double[] x = sorted.get(0);
    if (law.isEmpty()) {
      return twoSamples(
              x,
              sorted.get(1),
              "The samples " + String.join(" and ", names) + " have the same law.",
              settings,
              run)
          .about(
              samples.size(),
              samples.omitted(),
              () ->
                  panel(
                      DataPanels.steps(names.get(0), 0, x),
                      DataPanels.steps(names.get(1), 1, sorted.get(1))));
    }
    double[] grid = Layers.grid(x[0], x[x.length - 1]);
    double[] curve = Arrays.stream(grid).map(law.get()::cdf).toArray();
    return oneSample(
            x, law.get(), "The values of " + names.get(0) + " have the given law.", settings, run)
        .about(
            x.length,
            samples.omitted(),
            () ->
                panel(
                    DataPanels.steps(names.get(0), 0, x),
                    Layer.of(Mark.LINE, "law", 1, grid, curve)));
  }

  private static Panel panel(Layer first, Layer second) {
    return Panel.of("Distribution functions", "value", "share at or below", first, second);
  }

  private static TestResult oneSample(
      double[] x, Distribution law, String hypothesis, TestSettings settings, Run run) {
    if (law.isDiscrete()) {
      throw new InputException(
          "The Kolmogorov-Smirnov test needs a continuous --dist. For a discrete one, use bootstrap:test --method goodness-of-fit.");
    }
    if (x.length < 2) {
      throw new InputException("The Kolmogorov-Smirnov test needs at least two values.");
    }
    KolmogorovSmirnovTest test =
        KolmogorovSmirnovTest.withDefaults()
            .with(PValueMethod.EXACT)
            .with(
                switch (settings.alternative()) {
                  case TWO_SIDED -> AlternativeHypothesis.TWO_SIDED;
                  case GREATER -> AlternativeHypothesis.GREATER_THAN;
                  case LESS -> AlternativeHypothesis.LESS_THAN;
                });
    boolean ties = Ranks.of(x).hasTies();
    if (ties) {
      run.warn(
          "There are ties, which a continuous law does not give, so the p-value is only an approximation.");
    }
    double d = test.statistic(x, law::cdf);
    return x.length < 100 && !ties
        ? TestResult.of(hypothesis, settings, d, test.test(x, law::cdf).getPValue(), "exact")
        : limit(hypothesis, d, x.length, settings);
  }

  private static TestResult twoSamples(
      double[] x, double[] y, String hypothesis, TestSettings settings, Run run) {
    int m = x.length;
    int n = y.length;
    // The functions are compared only where a run of ties ends.
    boolean[] compared = new boolean[m + n + 1];
    long distance = 0;
    int i = 0;
    int j = 0;
    while (i < m || j < n) {
      double value =
          Math.min(
              i < m ? x[i] : Double.POSITIVE_INFINITY, j < n ? y[j] : Double.POSITIVE_INFINITY);
      while (i < m && x[i] == value) {
        i++;
      }
      while (j < n && y[j] == value) {
        j++;
      }
      compared[i + j] = true;
      distance = Math.max(distance, sided((long) i * n - (long) j * m, settings));
    }
    double d = distance / ((double) m * n);
    if ((long) m * n < 10_000) {
      return TestResult.of(
          hypothesis, settings, d, crossing(m, n, distance, compared, settings), "exact");
    }
    if (Ranks.pooled(List.of(x, y)).hasTies()) {
      run.warn("There are ties, so the limiting law gives a p-value that is too large.");
    }
    return limit(hypothesis, d, (double) m * n / (m + n), settings);
  }

  private static long sided(long gap, TestSettings settings) {
    return switch (settings.alternative()) {
      case TWO_SIDED -> Math.abs(gap);
      case GREATER -> gap;
      case LESS -> -gap;
    };
  }

  /** The share of the orders of the pooled sample whose lattice path reaches the distance. */
  private static double crossing(
      int m, int n, long distance, boolean[] compared, TestSettings settings) {
    double[] crossed = new double[n + 1];
    for (int i = 0; i <= m; i++) {
      for (int j = i == 0 ? 1 : 0; j <= n; j++) {
        crossed[j] =
            compared[i + j] && sided((long) i * n - (long) j * m, settings) >= distance
                ? 1
                : (i * crossed[j] + (j == 0 ? 0 : j * crossed[j - 1])) / (i + j);
      }
    }
    return crossed[n];
  }

  /** Kolmogorov's law, by whichever of its two series is quick. */
  private static TestResult limit(String hypothesis, double d, double size, TestSettings settings) {
    double square = size * d * d;
    double p = Math.exp(-2 * square);
    if (settings.alternative() == Alternative.TWO_SIDED && square > 0) {
      p =
          square >= 1
              ? 2
                  * IntStream.rangeClosed(1, 6)
                      .mapToDouble(k -> (k % 2 == 1 ? 1 : -1) * Math.exp(-2 * k * k * square))
                      .sum()
              : 1
                  - Math.sqrt(2 * Math.PI / square)
                      * IntStream.of(1, 3, 5, 7)
                          .mapToDouble(k -> Math.exp(-k * k * Math.PI * Math.PI / (8 * square)))
                          .sum();
    }
    return TestResult.of(hypothesis, settings, d, p, "limiting law");
  }
}
