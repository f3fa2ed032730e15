package org.aleator.variates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Methods that reject nothing are their formulas, applied to the stream's own values. */
class RecipesTest {
  private static final int N = 50;

  private static void assertRecipe(
      String method, String law, ToDoubleFunction<RandomStream> recipe) {
    Target target = new Target.Univariate(LawsTest.law(law));
    double[][] drawn = new double[1][N];
    Testbed.run(
            run -> run.use(VariateMethod.class, method).prepare(target, run).draw(drawn, N, run))
        .answer();
    double[] expected =
        Testbed.run(
                run ->
                    DoubleStream.generate(() -> recipe.applyAsDouble(run.stream()))
                        .limit(N)
                        .toArray())
            .answer();
    assertThat(drawn[0]).containsExactly(expected, within(1e-12));
  }

  @Test
  void inversionIsTheQuantile() {
    assertRecipe("inversion", "exponential(2)", s -> -Math.log1p(-s.uniform()) / 2);
  }

  @Test
  void erlangAddsExponentials() {
    assertRecipe("erlang", "gamma(2,4)", s -> -(Math.log(s.uniform()) + Math.log(s.uniform())) / 4);
  }

  @Test
  void sumOfSquaresAddsSquaredNormals() {
    assertRecipe(
        "sum-of-squares", "chi_square(2)", s -> Math.pow(s.normal(), 2) + Math.pow(s.normal(), 2));
  }

  @Test
  void bernoulliSumCountsSuccesses() {
    assertRecipe(
        "bernoulli-sum",
        "binomial(9,0.3)",
        s -> DoubleStream.generate(s::uniform).limit(9).filter(u -> u < 0.3).count());
  }

  @Test
  void waitingTimesCountsUntilTheProductIsSmall() {
    assertRecipe(
        "waiting-times",
        "poisson(3)",
        s ->
            DoubleStream.iterate(s.uniform(), p -> p > Math.exp(-3), p -> p * s.uniform()).count());
  }

  @Test
  void hazardStopsAtTheFirstSuccess() {
    assertRecipe(
        "hazard",
        "categorical([0.5,0.25,0.25])",
        s -> s.uniform() < 0.5 ? 1 : s.uniform() < 0.5 ? 2 : 3 + 0 * s.uniform());
  }

  @Test
  void boxMullerTurnsARadiusAndAnAngle() {
    Deque<Double> sines = new ArrayDeque<>();
    assertRecipe(
        "box-muller",
        "normal(0,1)",
        s -> {
          if (!sines.isEmpty()) {
            return sines.pop();
          }
          double radius = Math.sqrt(-2 * Math.log(s.uniform()));
          double angle = 2 * Math.PI * s.uniform();
          sines.push(radius * Math.sin(angle));
          return radius * Math.cos(angle);
        });
  }

  /**
   * The rare paths of the bulk samplers (what fails the gamma's squeeze, and the cells left over)
   * carry the tails. Each count is within 5.5 standard errors, a false alarm once in a million.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"gamma(1,1)", "gamma(5.5,1)", "poisson(55)", "binomial(3,0.5)", "exponential(1)"})
  void bulkDrawsHaveTheirTails(String text) {
    Distribution law = LawsTest.law(text);
    double[] x = new double[2_000_003];
    Testbed.run(
            run -> {
              law.draw(run.stream(), x, x.length);
              return x;
            })
        .answer();
    for (double level : new double[] {1e-4, 2e-3, 0.03, 0.4, 0.97, 0.998, 0.9999}) {
      double cut = law.quantile(level);
      double p = law.cdf(cut);
      assertThat((double) Arrays.stream(x).filter(value -> value <= cut).count() / x.length)
          .isCloseTo(p, within(5.5 * Math.sqrt(p * (1 - p) / x.length)));
    }
  }
}
