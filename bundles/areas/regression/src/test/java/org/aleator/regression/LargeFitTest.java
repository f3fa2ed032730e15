package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Vectors;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tall and wide problems take ways of their own, which must give the same answers. */
class LargeFitTest {
  private static final int COPIES = 2500;

  private static final Table FEW =
      Table.of(
          Column.of("x", 1, 2, 3, 4, 5, 6, 7),
          Column.of("y", 2, 1, 4, 3, 7, 5, 9),
          Column.of("twice", 2, 4, 6, 8, 10, 12, 14),
          Column.of("w", 1, 2, 3, 0.5, 1, 4, 2),
          Column.of("hit", 0, 1, 0, 1, 1, 0, 1));

  private static final Table MANY =
      FEW.rows(IntStream.range(0, 7 * COPIES).map(i -> i % 7).toArray());

  /**
   * R: lm(y ~ x + w, weights = w), with its hatvalues and deviance. Copies divide the leverages.
   */
  @ParameterizedTest
  @ValueSource(strings = {"householder", "givens", "gram-schmidt", "cholesky", "svd"})
  void copiesOfTheRowsKeepTheLeastSquaresFit(String method) {
    Fields fit =
        Testbed.call(
                "regression:ols --formula y~x+twice+w --weights w --method " + method + " --data",
                MANY)
            .fields();
    assertThat(fit.get("aliased")).isEqualTo(List.of("twice"));
    assertThat(fit.number("estimate", "x")).isCloseTo(1.20689655172, within(1e-10));
    assertThat(fit.number("rss") / COPIES).isCloseTo(14.5149425287, within(1e-10));
    double[] leverage = {
      0.338415003025,
      0.360435571688,
      0.429401088929,
      0.18112522686,
      0.294857834241,
      0.786690865094,
      0.609074410163
    };
    for (int i : new int[] {0, 33, 4100, 7 * COPIES - 1}) {
      assertThat(fit.number("leverage", i) * COPIES).isCloseTo(leverage[i % 7], within(1e-10));
    }
  }

  /** The same fit. In sorted rows, x is constant over the first thousands. */
  @ParameterizedTest
  @CsvSource({"x, 1", "x, 5000", "x+twice, 1", "x+twice, 5000"})
  void aTallFitDropsTheDependentColumnsAndNoOthers(String terms, int inARow) {
    Table tall = FEW.rows(IntStream.range(0, 35_000).map(i -> i / inARow % 7).toArray());
    Fields fit =
        Testbed.call(
                "regression:glm --family binomial --weights 2*w --formula hit~" + terms + " --data",
                tall)
            .fields();
    assertThat(fit.number("estimate", "x")).isCloseTo(0.0754577843183, within(1e-9));
    assertThat(fit.asMap().get("aliased")).isEqualTo(terms.equals("x") ? null : List.of("twice"));
  }

  /** R: coef(summary(glm(hit ~ x, binomial, weights = w, epsilon = 1e-14)))[2, 1:2]. */
  @Test
  void copiesOfTheRowsKeepTheLogisticFit() {
    Fields fit =
        Testbed.call("regression:glm --formula hit~x --family binomial --weights 2*w --data", MANY)
            .fields();
    assertThat(fit.number("estimate", "x")).isCloseTo(0.0754577843183, within(1e-9));
    assertThat(fit.number("se", "x") * Math.sqrt(2 * COPIES))
        .isCloseTo(0.281114001249, within(1e-7));
    assertThat(fit.number("rows")).isEqualTo(7 * COPIES);
  }

  @Test
  void anInfiniteCellIsNamed() {
    double[] x = MANY.column("x").numbers().clone();
    x[9000] = Double.POSITIVE_INFINITY;
    assertThatThrownBy(
            () -> Testbed.call("regression:ols --formula y~x --data", MANY.with(Column.of("x", x))))
        .hasMessageContaining("x is Infinity in row 9001");
  }

  /**
   * The conditions of Karush, Kuhn and Tucker, worked out here for every column at every lambda.
   */
  @ParameterizedTest
  @CsvSource({"lasso, 1", "elastic-net, 0.5"})
  void noColumnOfAWidePathIsWronglyPassedOver(String penalty, double alpha) {
    Table table = BehaviourTest.noise(30, 301);
    Fields path =
        Testbed.call(
                "regression:penalized --formula y~. --standardize false --select bic --points 40 --tolerance 1e-16 --penalty "
                    + penalty
                    + " --data",
                table)
            .fields();
    double[][] x = table.columns().stream().map(Column::numbers).toArray(double[][]::new);
    for (int k = 0; k < 40; k++) {
      double[] b = path.numbers("path", "coefficients", k);
      double lambda = path.number("path", "lambda", k);
      double[] r = Arrays.stream(x[0]).map(y -> y - b[0]).toArray();
      for (int j = 1; j < x.length; j++) {
        Vectors.axpy(-b[j], x[j], 0, r, 0, 30);
      }
      double worst = 0;
      for (int j = 1; j < x.length; j++) {
        double pull = Vectors.dot(x[j], r) / 30 - (1 - alpha) * lambda * b[j];
        worst =
            Math.max(
                worst,
                b[j] == 0
                    ? Math.abs(pull) - alpha * lambda
                    : Math.abs(pull - Math.copySign(alpha * lambda, b[j])));
      }
      assertThat(worst).isLessThan(1e-6);
    }
  }
}
