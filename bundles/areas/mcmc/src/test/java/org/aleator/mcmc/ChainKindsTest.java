package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.ChainSimulator;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.DrawsDiagnoser;
import org.aleator.api.mcmc.ErgodicMeans;
import org.aleator.api.mcmc.FieldSampler;
import org.aleator.api.mcmc.FiniteChainAnalyzer;
import org.aleator.api.mcmc.MarkovProcess;
import org.aleator.api.mcmc.PerfectSampler;
import org.aleator.api.mcmc.RandomField;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each kind, called from Java. The random checks allow 4.5 standard errors, which a correct method
 * exceeds once in 150,000 runs.
 */
class ChainKindsTest {
  /** Its stationary law is (5/6, 1/6). */
  private static final Matrix CHAIN = Matrix.of(new double[] {0.9, 0.1}, new double[] {0.5, 0.5});

  /** Two joined spins, whose mean product is tanh(J). */
  private static final RandomField PAIR = new RandomField(Matrix.of(new double[2]), 4, false, 0.5);

  @Test
  void analyzesTwoStates() {
    FiniteChainAnalyzer.Analysis found =
        Testbed.run(
                run ->
                    run.use(FiniteChainAnalyzer.class)
                        .analyze(FiniteChainAnalyzer.Problem.of(CHAIN), run))
            .answer();
    assertThat(found.stationary()).containsExactly(new double[] {5 / 6.0, 1 / 6.0}, within(1e-14));
    assertThat(found.firstPassage().orElseThrow().times().get(0, 1)).isCloseTo(10, within(1e-12));
  }

  @Test
  void averagesAlongAPath() {
    ChainSimulator.Problem problem =
        new ChainSimulator.Problem(
            new MarkovProcess.Transitions(CHAIN), 1, 100, 20_000, "x", x -> x[0]);
    ChainSimulator.Realization path =
        Testbed.run(run -> run.use(ChainSimulator.class).simulate(problem, run)).answer();
    assertThat(path.estimate())
        .isCloseTo(7 / 6.0, within(4.5 * Math.sqrt(5 / 36.0 * 1.4 / 0.6 / 20_000)));
  }

  @Test
  void drawsStatesAndSpinsExactly() {
    int n = 4000;
    PerfectSampler.StateDraws states =
        Testbed.run(run -> run.use(PerfectSampler.class).sample(CHAIN, n, 1 << 20, run)).answer();
    assertThat(states.estimate()[0]).isCloseTo(5 / 6.0, within(4.5 * Math.sqrt(5 / 36.0 / n)));
    PerfectSampler.SpinDraws spins =
        Testbed.run(run -> run.use(PerfectSampler.class).sample(PAIR, n, 1 << 20, run)).answer();
    assertThat(spins.averages().estimate().get("neighbor_product"))
        .isCloseTo(Math.tanh(0.5), within(4.5 / Math.cosh(0.5) / Math.sqrt(n)));
  }

  @Test
  void sweepsTwoSpins() {
    ErgodicMeans means =
        Testbed.run(
                run ->
                    run.use(FieldSampler.class)
                        .sample(new FieldSampler.Problem(PAIR, "ising", 1, 100, 4000), run))
            .answer()
            .averages();
    assertThat(means.estimate().get("neighbor_product"))
        .isCloseTo(Math.tanh(0.5), within(4.5 / Math.cosh(0.5) / Math.sqrt(4000)));
  }

  /** R's acf(1:10) gives 0.7 at lag 1, and quantile(1:10, c(0.1, 0.9)) gives 1.9 and 9.1. */
  @Test
  void diagnosesARamp() {
    Draws draws = new Draws(List.of("x"), new double[][][] {{{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}}});
    DrawsDiagnoser.Diagnosis found =
        Testbed.run(run -> run.use(DrawsDiagnoser.class).diagnose(draws, 1, run))
            .partial()
            .orElseThrow();
    assertThat(found.autocorrelation().get("x"))
        .containsExactly(new double[] {1, 0.7}, within(1e-12));
    Table estimates = found.posterior().estimates(0.8);
    assertThat(estimates.column("lower").numbers()[0]).isCloseTo(1.9, within(1e-12));
    assertThat(estimates.column("upper").numbers()[0]).isCloseTo(9.1, within(1e-12));
  }

  /** R's prop.test(0, 10, correct = FALSE) ends at 0.2775328. */
  @Test
  void aStateThatIsNeverDrawnStillHasAnInterval() {
    Table estimates = Testbed.call("mcmc:perfect --matrix [[1,0],[1,0]] --n 10").table("estimates");
    assertThat(estimates.column("upper").numbers())
        .containsExactly(new double[] {1, 0.2775328}, within(1e-7));
  }

  /** The first release saved no field that says which table is the main one. */
  @Test
  void diagnosesTheDrawsOfASavedResultAndNotItsSummaries(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("fit.json"),
"""
{"status": "ok", "parameters": {"x": {"mean": 3}},
 "draws": {".chain": [1, 1, 1, 1, 1], "x": [1, 2, 3, 4, 5]}, "provenance": {"format": 1}}
""");
    assertThat(Testbed.call("mcmc:diagnose", file.toString()).number("parameters", "x", "sd"))
        .isCloseTo(Math.sqrt(2.5), within(1e-12));
  }
}
