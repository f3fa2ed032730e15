package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.kernels.Vectors;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmoothingTest {
  private static Table curve(int rows, DoubleUnaryOperator f, double noise) {
    Random random = new Random(1);
    double[] x = random.doubles(rows, 0, 6).toArray();
    return Table.of(
        Column.of("x", x),
        Column.of(
            "y",
            Arrays.stream(x)
                .map(t -> f.applyAsDouble(t) + noise * random.nextGaussian())
                .toArray()));
  }

  /**
   * A mean of five values has the standard error sigma / sqrt(5). With 1,000 rows it is estimated,
   * to 5%.
   */
  @ParameterizedTest
  @ValueSource(ints = {60, 1000})
  void theBandOfARunningMeanIsTwoStandardErrors(int rows) {
    Result<?> fit =
        Testbed.call(
            "regression:smooth --formula y~x --method running-mean --window 5 --data",
            curve(rows, Math::sin, 0.3));
    Panel panel = fit.fields().figure().orElseThrow().panels().get(0);
    Layer band = panel.layers().get(1);
    double half = 2 * fit.number("sigma") / Math.sqrt(5);
    assertThat((band.z()[rows / 2] - band.y()[rows / 2]) / 2)
        .isCloseTo(half, within(half * (rows > 200 ? 4 * 0.05 : 1e-12)));
    assertThat(List.of(panel.xLabel(), panel.yLabel())).containsExactly("x", "y");
    assertThat(fit.fields().figure().orElseThrow().panels().get(1).xLabel()).isEqualTo("fitted y");
  }

  /** Local quadratics reproduce a parabola, and so do the cubics between them. */
  @Test
  void loessOnManyRowsKeepsAParabola() {
    assertThat(
            Testbed.call(
                    "regression:smooth --formula y~x --span 0.2 --data",
                    curve(3000, t -> t * t - t, 0))
                .number("rss"))
        .isLessThan(1e-16);
  }

  /**
   * A fit with 20 degrees of freedom would err by 0.3 sqrt(20 / 2000) = 0.03, and the mean by 0.7.
   */
  @ParameterizedTest
  @ValueSource(strings = {"kernel", "spline", "whittaker"})
  void aSmootherChoosesItsOwnAmount(String method) {
    Table table = curve(2000, Math::sin, 0.3);
    double[] fitted =
        Testbed.call("regression:smooth --formula y~x --method " + method + " --data", table)
            .fields()
            .numbers("fitted");
    double[] truth = Arrays.stream(table.column("x").numbers()).map(Math::sin).toArray();
    assertThat(Vectors.norm(Vectors.plus(fitted, -1, truth)) / Math.sqrt(2000)).isLessThan(0.05);
  }

  /** I + A is [[2, -1], [-1, 2]], whose inverse is [[2, 1], [1, 2]] / 3. */
  @Test
  void whittakerTakesAGivenRoughness() {
    Fields fit =
        Testbed.call(
                "regression:smooth --formula y~x --method whittaker --lambda 0.5 --matrix [[2,-2],[-2,2]] --data",
                Table.of(Column.of("x", 2, 1), Column.of("y", 3, 9)))
            .fields();
    assertThat(fit.numbers("fitted")).containsExactly(new double[] {5, 7}, within(1e-14));
    assertThat(fit.number("df")).isCloseTo(4.0 / 3, within(1e-14));
  }

  /** The mean, half the difference of the halves, and the differences within them over 2 root 2. */
  @Test
  void aWaveletBasisGivesHaarCoefficients() {
    assertThat(
            Testbed.call(
                    "regression:ols --formula y~wavelet(x,2) --data",
                    Table.of(Column.of("x", 1, 2, 3, 4), Column.of("y", 9, 5, 1, 1)))
                .fields()
                .numbers("estimate"))
        .containsExactly(new double[] {4, 3, Math.sqrt(2), 0}, within(1e-14));
  }
}
