package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.MetricEstimator;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.model.ModelData;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.metrics.CholeskyMetric;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The metrics, the start from Pathfinder, and what is kept of the warm-up. */
class WarmUpTest {
  /** x is standard normal, but for a sum that is held within 0.05 of 0. */
  private static final String RIDGE =
      "'parameters { vector[N] x; } model { x ~ std_normal(); sum(x) ~ normal(0, 0.05); }'";

  @TempDir Path scratch;

  private static double[][] covariance(Metric metric, int n) {
    return IntStream.range(0, n)
        .mapToObj(i -> CholeskyMetric.column(metric, i, n))
        .toArray(double[][]::new);
  }

  /**
   * On a normal law the gradients are a linear map of the points, so a few points that are not even
   * draws settle it.
   */
  @Test
  void theFisherMetricOfANormalLawIsItsCovariance() {
    double[][] precision = {{4, 1.9, 0}, {1.9, 1, 0}, {0, 0, 1e-4}};
    Random random = new Random(1);
    List<double[]> points =
        Stream.generate(
                () ->
                    new double[] {
                      random.nextDouble(), random.nextDouble(), 100 * random.nextDouble()
                    })
            .limit(12)
            .toList();
    List<double[]> gradients =
        points.stream()
            .map(x -> Arrays.stream(precision).mapToDouble(row -> -Vectors.dot(row, x)).toArray())
            .toList();
    double[][] learnt =
        covariance(
            Testbed.run(
                    run ->
                        run.use(MetricEstimator.class, "low-rank", Arguments.of("cutoff", 1))
                            .estimate(points, Optional.of(gradients), run)
                            .orElseThrow())
                .answer(),
            3);
    assertThat(learnt[0]).containsExactly(new double[] {1 / 0.39, -1.9 / 0.39, 0}, within(0.02));
    assertThat(learnt[1][1]).isCloseTo(4 / 0.39, within(0.04));
    assertThat(learnt[2][2]).isCloseTo(1e4, within(40.0));
    Metric diagonal =
        Testbed.run(
                run ->
                    run.use(MetricEstimator.class, "diagonal")
                        .estimate(points, Optional.of(gradients), run)
                        .orElseThrow())
            .answer();
    assertThat(diagonal.variances()[2]).isCloseTo(1e4, within(1e-8));
  }

  /**
   * With a diagonal metric a transition takes hundreds of leapfrogs. The greater size is beyond the
   * rank that is sought.
   */
  @ParameterizedTest
  @CsvSource({"low-rank, 20", "auto, 20", "auto, 150"})
  void aRidgeCostsNoMoreThanIndependentCoordinates(String metric, int n) {
    Result<?> fit =
        Testbed.call(
            "mcmc:sample --chains 2 --metric " + metric + " --model " + RIDGE.replace("N", "" + n));
    SampleTest.assertMoments(fit, "x[1]", 0, Math.sqrt(1 - 1 / (n + 0.0025)));
    assertThat(fit.number("evaluations")).isLessThan(2 * 2000 * 25);
  }

  /**
   * The gradient by x says nothing of its range. A metric that believed it would leave y no room to
   * move.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"uniform_lpdf(x | 0, 1)", "uniform_lpdf(x | 0, 1) + normal_lpdf(x | 0, 30)"})
  void theEdgeOfASupportDoesNotFreezeOtherCoordinates(String law) {
    Result<?> fit = Testbed.call("mcmc:sample --logdensity", law + " + normal_lpdf(y | 0, 1)");
    assertThat(fit.number("parameters", "y", "ess_bulk")).isGreaterThan(200);
  }

  @Test
  void lowRankNeedsGradients() {
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "mcmc:sample --logdensity -x^2-y^2 --method random-walk --metric low-rank"))
        .hasMessageContaining("has none");
  }

  /** Where |b| > 1 the innovations explode. The series is white noise, so b is near 0. */
  @ParameterizedTest
  @ValueSource(strings = {"--chains 12", "--start b=1.8"})
  void noChainIsTrappedWhereTheDensityExplodes(String options) {
    Random random = new Random(1);
    Result<?> fit =
        Testbed.call(
            "mcmc:sample --warmup 150 --draws 200 " + options,
            "--model",
            """
        data { vector[150] y; } parameters { real m; real b; real<lower=0> s; }
        model { vector[150] e; e[1] = y[1] - m; for (t in 2:150) e[t] = y[t] - m - b * e[t - 1]; e ~ normal(0, s); }""",
            "--data",
            ModelData.of(
                Map.of("y", DoubleStream.generate(random::nextGaussian).limit(150).toArray())));
    assertThat(((Posterior) fit.answer()).draws().pooled("b"))
        .satisfies(b -> assertThat(Vectors.largest(b)).isLessThan(0.6));
  }

  @Test
  void aStartMayBeAFileOfStanJson() throws IOException {
    Path start =
        Files.writeString(scratch.resolve("start.json"), "{\"s\": 2, \"m\": [[1, 2], [3, 4]]}");
    Result<?> fit =
        Testbed.call(
            "mcmc:sample --warmup 0 --draws 1 --chains 1 --step-size 1e-9 --max-depth 1 --model 'parameters { real<lower=0> s; matrix[2, 2] m; } model { }' --start",
            start.toString());
    assertThat(fit.number("parameters", "m[2,1]", "mean")).isCloseTo(3, within(1e-6));
    assertThat(fit.number("parameters", "s", "mean")).isCloseTo(2, within(1e-6));
  }

  @Test
  void modesOfLikeMassStillShowInRhat() {
    assertThat(
            Testbed.call(
                    "mcmc:sample --chains 12 --warmup 100 --draws 100 --logdensity 'log_mix(0.3, normal_lpdf(x | -3, 0.1), normal_lpdf(x | 3, 0.1))'")
                .status())
        .isEqualTo(Status.NOT_CONVERGED);
  }

  @Test
  void savingTheWarmUpChangesNoDraw() throws IOException {
    String line =
        "mcmc:sample --warmup 101 --draws 300 --thin 2 --chains 2 --max-depth 7 --model 'parameters { vector[2] x; } model { x ~ normal(0, 3); } generated quantities { real r = normal_rng(0, 1); }'";
    Posterior plain = (Posterior) Testbed.call(line).answer();
    Posterior saved =
        (Posterior)
            Testbed.call(line + " --save-warmup --out", scratch.resolve("a.csv").toString())
                .answer();
    assertThat(saved.draws().values()).isDeepEqualTo(plain.draws().values());
    assertThat(plain.warmup()).isEmpty();
    assertThat(saved.warmup().orElseThrow().chains("r")).hasDimensions(2, 51);
    List<String> lines = Files.readAllLines(scratch.resolve("a_1.csv"));
    assertThat(lines.stream().map(text -> text.replaceAll("# +", "")))
        .containsSubsequence(
            "save_warmup = 1",
            "algorithm = hmc",
            "engine = nuts",
            "max_depth = 7",
            "metric = diag_e",
            "Adaptation terminated",
            "Diagonal elements of inverse mass matrix:");
    int end = lines.indexOf("# Adaptation terminated");
    assertThat(lines.get(end - 52)).startsWith("lp__,");
    assertThat(
            Arrays.stream(lines.get(end + 3).substring(1).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(new double[] {9, 9}, within(1e-6));
    assertThat(lines.get(lines.size() - 4))
        .matches("#  Elapsed Time: [\\d.]+ seconds \\(Warm-up\\)");
    assertThat(
            Testbed.call("mcmc:diagnose", scratch.resolve("a_1.csv").toString())
                .number("iterations"))
        .isEqualTo(300);
  }

  @Test
  void divergencesAreTracedToTheNeckOfAFunnel() {
    Random random = new Random(1);
    double[][][] values = new double[3][2][1000];
    for (int c = 0; c < 2; c++) {
      for (int i = 0; i < 1000; i++) {
        values[0][c][i] = random.nextGaussian();
        values[1][c][i] = Math.exp(random.nextGaussian());
        values[2][c][i] = values[1][c][i] < 0.1 ? 1 : 0;
      }
    }
    Result<?> funnel =
        Testbed.call(
            "mcmc:diagnose --data", new Draws(List.of("mu", "tau", "divergent__"), values));
    assertThat(funnel.table("divergences").column("term").cell(0)).isEqualTo("tau");
    assertThat(funnel.table("divergences").rowCount()).isOne();
    assertThat(funnel.warnings())
        .anyMatch(
            warning ->
                warning.contains("where tau is low") && warning.contains("non-centred form"));
    Result<?> scattered =
        Testbed.call(
            "mcmc:diagnose --data",
            new Draws(List.of("mu", "divergent__"), new double[][][] {values[0], values[2]}));
    assertThat(scattered.warnings()).anyMatch(warning -> warning.contains("do not cluster"));
  }
}
