package org.aleator.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.BradleyTerryFitter;
import org.aleator.api.em.CensoredFitter;
import org.aleator.api.em.ClassPredictions;
import org.aleator.api.em.EmFit;
import org.aleator.api.em.EmSettings;
import org.aleator.api.em.HmmFit;
import org.aleator.api.em.HmmFitter;
import org.aleator.api.em.HmmProblem;
import org.aleator.api.em.MixtureFit;
import org.aleator.api.em.MixtureFitter;
import org.aleator.api.em.MixtureProblem;
import org.aleator.api.em.ZeroInflatedFitter;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** Each kind, called from Java on data whose estimates have closed forms. */
class FitterKindsTest {
  private static final double Z = 1.959963984540054;
  private static final EmSettings DEFAULTS = EmSettings.defaults();

  private static Table x(double... values) {
    return Table.of(Column.of("x", values));
  }

  /** Groups that lie far apart are each fitted by their own mean and variance. */
  @Test
  void aMixtureOfDistantGroupsHasTheirMoments() {
    MixtureProblem problem =
        MixtureProblem.of(x(-1, 0, Double.NaN, 1, 98, 102, 99, 101), "normal", 1, 2);
    MixtureFit fit =
        Testbed.run(run -> run.use(MixtureFitter.class).fit(problem, DEFAULTS.withSe("louis"), run))
            .answer();
    assertThat(fit.weights()).containsExactly(new double[] {3 / 7.0, 4 / 7.0}, within(1e-9));
    assertThat(fit.means().values()).containsExactly(new double[] {0, 100}, within(1e-9));
    assertThat(fit.classes()).containsExactly(1, 1, 1, 2, 2, 2, 2);
    assertThat(fit.probabilities().column(1))
        .containsExactly(new double[] {0, 0, 0, 1, 1, 1, 1}, within(1e-12));
    assertThat(fit.data().rowNumbers().numbers()).containsExactly(1, 2, 4, 5, 6, 7, 8);
    assertThat(fit.em().estimates().column("upper").numbers()[2])
        .isCloseTo(100 + Z * Math.sqrt(2.5 / 4), within(1e-3));

    ClassPredictions later =
        Testbed.run(run -> fit.model().predict(x(100, Double.NaN), run)).answer();
    assertThat(later.estimate()).containsExactly(2, null);
    assertThat(later.density().get(0))
        .isCloseTo(4 / 7.0 / Math.sqrt(2 * Math.PI * 2.5), within(1e-9));
  }

  @Test
  void aChainOfDistantStatesCountsItsTransitions() {
    HmmProblem problem = HmmProblem.of(x(-1, 0, 1, 99, 101, 100, 100.5, 0.5, -0.5), "normal", 2);
    HmmFit fit = Testbed.run(run -> run.use(HmmFitter.class).fit(problem, DEFAULTS, run)).answer();
    assertThat(fit.path()).containsExactly(1, 1, 1, 2, 2, 2, 2, 1, 1);
    assertThat(fit.transition().values())
        .containsExactly(new double[] {0.75, 0.25, 0.25, 0.75}, within(1e-9));
    assertThat(fit.probabilities().row(3)).containsExactly(new double[] {0, 1}, within(1e-12));
  }

  /**
   * The rate is the events over the total time, and its error the rate over the root of the events.
   */
  @Test
  void aCensoredExponentialHasItsOccurrenceRate() {
    double open = Double.POSITIVE_INFINITY;
    CensoredFitter.Problem problem =
        new CensoredFitter.Problem(
            "exponential", new double[] {1, 2, 3, 4, 10}, new double[] {1, 2, 3, 4, open});
    EmFit fit =
        Testbed.run(
                run -> run.use(CensoredFitter.class).fit(problem, DEFAULTS.withSe("louis"), run))
            .answer();
    assertThat(fit.estimate().get("rate")).isCloseTo(0.2, within(1e-8));
    assertThat(fit.estimates().column("lower").numbers()[0]).isCloseTo(0.2 - Z * 0.1, within(1e-4));
  }

  /** The rate is that of a Poisson law truncated at 0, and the fit has the sample's mean. */
  @Test
  void zeroInflatedCountsSolveTheirScoreEquations() {
    ZeroInflatedFitter.Problem problem =
        new ZeroInflatedFitter.Problem(
            "poisson", Column.of("y", 0, 0, 0, 0, 2, 3, 3, 4), Optional.empty());
    Point fit =
        Testbed.run(run -> run.use(ZeroInflatedFitter.class).fit(problem, DEFAULTS, run))
            .answer()
            .estimate();
    assertThat(fit.get("rate") / -Math.expm1(-fit.get("rate"))).isCloseTo(3, within(1e-7));
    assertThat((1 - fit.get("inflation")) * fit.get("rate")).isCloseTo(1.5, within(1e-7));
  }

  @Test
  void twoPlayersAreAsStrongAsTheirSharesOfTheWins() {
    BradleyTerryFitter.Problem games =
        BradleyTerryFitter.Problem.of(Matrix.of(new double[] {0, 7}, new double[] {3, 0}));
    BradleyTerryFitter.Fit fit =
        Testbed.run(
                run ->
                    run.use(BradleyTerryFitter.class).fit(games, DEFAULTS.withSe("numerical"), run))
            .answer();
    assertThat(fit.strengths().values()).containsExactly(new double[] {0.7, 0.3}, within(1e-8));
    assertThat(fit.em().estimates().column("se").numbers()[0])
        .isCloseTo(Math.sqrt(1 / 7.0 + 1 / 3.0), within(1e-4));
  }

  @Test
  void anUnknownFamilyIsRefusedWithTheNearest() {
    assertThatThrownBy(
            () ->
                Testbed.run(
                    run ->
                        run.use(MixtureFitter.class)
                            .fit(MixtureProblem.of(x(1, 2), "poison"), DEFAULTS, run)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("poisson");
  }

  @Test
  void simulatedRowsKeepTheirClassesApartFromAColumnOfThatName() {
    Result<?> fit =
        Testbed.call(
            "em:mixture --k 2 --data", Table.of(Column.of("class", -1, 0, 1, 99, 100, 101)));
    Result<?> drawn = Testbed.call("em:simulate --n 50 --fit", fit.fields());
    assertThat(drawn.table("draws").names()).containsExactly("class");
    assertThat(drawn.table("rows").column(".class").numbers())
        .containsExactly(
            Arrays.stream(drawn.table("draws").column("class").numbers())
                .map(v -> v < 50 ? 1 : 2)
                .toArray());
  }
}
