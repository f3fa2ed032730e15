package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.aleator.api.Arguments;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Summary;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An outside author's kernel gets the platform's warm-up, and an outside metric serves the
 * platform's kernels.
 */
class AdaptiveKernelIT {
  /**
   * Barker's proposal, by Livingstone and Zanella (2022): each normal step goes uphill with a
   * logistic chance.
   */
  private static final String BARKER =
      """
      import org.aleator.api.mcmc.*;
      @Component @Algorithm(name = "barker", summary = "Normal steps whose signs lean uphill")
      public record Barker(WarmUpOptions tuning) implements Kernel {
        public Barker() { this(WarmUpOptions.aimingAt(0.5)); }

        public Chain init(TargetDensity target, double[] start, Run run) {
          int n = start.length;
          TunableChain chain = new TunableChain() {
            double[] x, gradient;
            double logDensity, stepSize, acceptance;
            Metric metric;

            public void step(Run run) {
              double[] z = new double[n], here = new double[n], there = new double[n];
              double[] next = x.clone(), slope = new double[n];
              metric.addTransposedProduct(stepSize, gradient, here);
              for (int i = 0; i < n; i++) {
                z[i] = run.stream().normal();
                z[i] *= run.stream().uniform() * (1 + Math.exp(-z[i] * here[i])) < 1 ? 1 : -1;
              }
              metric.addProduct(stepSize, z, next);
              double value = target.logDensity().gradient(next, slope);
              metric.addTransposedProduct(stepSize, slope, there);
              double ratio = value - logDensity;
              for (int i = 0; i < n; i++) {
                ratio += softplus(-z[i] * here[i]) - softplus(z[i] * there[i]);
              }
              acceptance = Double.isNaN(ratio) ? 0 : Math.min(1, Math.exp(ratio));
              if (run.stream().uniform() < acceptance) { x = next; gradient = slope; logDensity = value; }
            }

            double softplus(double t) { return Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t))); }
            public void tune(double size, Metric given) { stepSize = size; metric = given; }
            public double acceptance() { return acceptance; }
            public Optional<double[]> gradient() { return Optional.of(gradient); }
            public double[] position() { return x; }
            public double logDensity() { return logDensity; }
            public void moveTo(double[] point) {
              x = point.clone();
              gradient = new double[n];
              logDensity = target.logDensity().gradient(x, gradient);
            }
          };
          chain.moveTo(start);
          return tuning.adapt(chain, run);
        }
      }""";

  private static final String RANGES =
      """
      import org.aleator.api.mcmc.*;
      @Component @Algorithm(name = "ranges", summary = "A share of each coordinate's range")
      public record Ranges(@Option("The share") double share) implements MetricEstimator {
        public Ranges() { this(0.25); }

        public Optional<Metric> estimate(List<double[]> points, Optional<List<double[]>> gradients, Run run) {
          double[] scales = new double[points.get(0).length];
          Arrays.setAll(scales, i -> {
            DoubleSummaryStatistics seen = points.stream().mapToDouble(x -> x[i]).summaryStatistics();
            return share * (seen.getMax() - seen.getMin());
          });
          return Metric.diagonal(scales);
        }
      }""";

  /** x has the standard deviation 100, and y is within about 0.1 of x / 100. */
  private static final String SAMPLE = "mcmc:sample --logdensity -(x/100)^2/2-(10*(y-x/100))^2/2 ";

  @TempDir Path scratch;

  private static Posterior sample(Platform platform, String options) {
    return (Posterior)
        platform.call(Settings.seeded(1), Arguments.words(SAMPLE + options)).answer();
  }

  private static void assertRight(Posterior fit) {
    Summary x = fit.parameters().get("x");
    assertThat(x.essBulk()).isGreaterThan(400);
    assertThat(x.mean()).isCloseTo(0, within(4 * x.mcse()));
    assertThat(x.sd()).isCloseTo(100, within(4 * 100 / Math.sqrt(2 * 400)));
  }

  @Test
  void anOutsideKernelIsTunedAndConforms() {
    try (Platform platform = Aleator.start()) {
      platform.install(new TestBundle(scratch, "barker").build(1, BARKER));
      Result<?> checked =
          platform.call("algo:check", Arguments.of("kind", "mcmc-kernel").and("name", "barker"));
      assertThat(checked.status()).as("%s", checked.warnings()).isEqualTo(Status.OK);
      assertRight(sample(platform, "--method barker"));
      assertRight(sample(platform, "--method barker --metric dense --adapt-delta 0.6"));
      assertThat(
              platform
                  .call(
                      Settings.seeded(1), Arguments.words(SAMPLE + "--method barker --metric unit"))
                  .warnings())
          .anyMatch(warning -> warning.contains("R-hat"));
    }
  }

  @Test
  void anOutsideMetricServesNuts() {
    try (Platform platform = Aleator.start()) {
      platform.install(new TestBundle(scratch, "ranges").build(1, RANGES));
      Result<?> checked =
          platform.call("algo:check", Arguments.of("kind", "mcmc-metric").and("name", "ranges"));
      assertThat(checked.status()).as("%s", checked.warnings()).isEqualTo(Status.OK);
      Posterior fit = sample(platform, "--metric ranges --share 0.002");
      assertRight(fit);
      // The step size makes up for a metric that is a hundred times too small.
      assertThat(fit.draws().pooled("stepsize__")[0]).isGreaterThan(3);
    }
  }
}
