package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.learning.points.KdTree;
import org.aleator.learning.points.PointCloud;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BehaviourTest {
  /** The class is 1 inside an interval, which no single split can tell. */
  private static final Table BAND =
      Table.of(
          Column.of("x", IntStream.range(0, 90).asDoubleStream().toArray()),
          Column.of("c", IntStream.range(0, 90).mapToDouble(i -> i / 30 == 1 ? 1 : 0).toArray()));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adaboost",
        "knn",
        "kernel",
        "bayes --density kernel",
        "gaussian --covariance separate",
        "knn --projection [[2]]",
        "knn --bins 9"
      })
  void aKeptRuleFindsTheBand(String method) {
    Fields fit =
        Testbed.call(
                "learning:classify --label c --holdout 0.3 --method " + method + " --data", BAND)
            .fields();
    assertThat(fit.number("tested")).isEqualTo(27);
    assertThat(
            Testbed.call(
                    "learning:predict --fit",
                    fit,
                    "--newdata",
                    Table.of(Column.of("x", 5, 45, Double.NaN, 85)))
                .fields()
                .get("estimate"))
        .isEqualTo(Arrays.asList("0", "1", null, "0"));
  }

  @ParameterizedTest
  @CsvSource({
    "minkowski --p 1, 0.5",
    "minkowski --p inf, 0.25",
    "minkowski, 0.353553390593",
    "chi-square, 0.133333333333",
    "kl, 0.143841036226",
    "symmetric-kl, 0.274653072167"
  })
  void distancesHaveTheirClosedForms(String method, double expected) {
    assertThat(
            Testbed.call("learning:distance --a [0.5,0.5] --b [0.25,0.75] --method " + method)
                .number("value"))
        .isCloseTo(expected, within(1e-11));
  }

  /**
   * The first stump gets a third of the weight wrong. That third then has half of it, and the
   * second stump gets half of the rest wrong: so their votes are log 2 and log 3.
   */
  @Test
  void adaBoostReweightsItsErrors() {
    double[] stumps =
        Testbed.call("learning:classify --label c --method adaboost --rounds 2 --data", BAND)
            .fields()
            .numbers("model", "numbers", "stumps");
    assertThat(new double[] {stumps[4], stumps[9]})
        .containsExactly(new double[] {Math.log(2), Math.log(3)}, within(1e-12));
  }

  @Test
  void theIntrinsicMeanCrossesZero() {
    Result<?> result = Testbed.call("learning:circular --angles [350,350,80] --degrees");
    assertThat(result.number("intrinsic_mean")).isCloseTo(20, within(1e-10));
    assertThat(result.number("intrinsic_variance")).isCloseTo(1800, within(1e-8));
    assertThat(Testbed.call("learning:circular --angles [0,180] --degrees").fields().get("mean"))
        .isNull();
  }

  /** NumPy, on the same values, folds and grid: argmax of log(norm.pdf(d, 0, h).sum(1)).sum(). */
  @Test
  void crossValidationMaximisesTheHeldOutLikelihood() {
    Random random = new Random(1);
    Table normals =
        Table.of(Column.of("x", DoubleStream.generate(random::nextGaussian).limit(500).toArray()));
    assertThat(
            Testbed.call("learning:density --rule cv --at 0 --data", normals).number("bandwidth"))
        .isCloseTo(0.11350070689, within(1e-10));
  }

  @Property(tries = 20, seed = "1")
  void theTreeAgreesWithAScan(
      @ForAll @IntRange(min = 5, max = 300) int n, @ForAll @IntRange(min = 1, max = 4) int d) {
    Random random = new Random(n);
    Matrix x = Matrix.tabulate(n, d, (i, j) -> random.nextInt(9));
    double[] point = random.doubles(d, 0, 9).toArray();
    assertThat(Testbed.run(run -> new KdTree(x, run).nearest(point, 5).squares()).answer())
        .containsExactly(
            IntStream.range(0, n)
                .mapToDouble(i -> PointCloud.squaredDistance(x.row(i), 0, point, 0, d))
                .sorted()
                .limit(5)
                .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "cluster --columns c --k 3, distinct rows",
    "cluster --k 100, only 90 rows",
    "classify --label x, classes",
    "distance --a [1], two vectors"
  })
  void badInputGetsItsMessage(String line, String message) {
    assertThatThrownBy(() -> Testbed.call("learning:" + line + " --data", BAND))
        .hasMessageContaining(message);
  }
}
