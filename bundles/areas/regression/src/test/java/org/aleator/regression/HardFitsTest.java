package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.kernels.Vectors;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits that ordinary methods get wrong, on data with a known answer. */
class HardFitsTest {
  private static final int N = 200;

  private static Column column(String name, int rows, IntToDoubleFunction value) {
    return Column.of(name, IntStream.range(0, rows).mapToDouble(value).toArray());
  }

  /** y = 1 + 2 x + noise, with a timestamp t and a factor g. */
  private static Table line(int rows, long seed) {
    Random random = new Random(seed);
    return Table.of(
        column("x", rows, i -> i / 64.0),
        column("t", rows, i -> 1.7e9 + i / 64.0),
        column("g", rows, i -> i % 3),
        column("y", rows, i -> 1 + i / 32.0 + random.nextGaussian()));
  }

  private static Result<?> call(String line, Table data, Object... more) {
    return Testbed.call(
        "regression:" + line + " --data",
        Stream.concat(Stream.of(data), Stream.of(more)).toArray());
  }

  private static double[] predictions(Result<?> result) {
    assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.OK);
    return result.table("rows").column("prediction").numbers();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quantile",
        "robust",
        "robust --loss l1",
        "robust --loss lp",
        "robust --loss lp --p 4",
        "robust --loss one-sided",
        "glm"
      })
  void aTimestampInAnInteractionChangesNothing(String fit) {
    Table data = line(N + 1, 1);
    assertThat(predictions(call(fit + " --formula y~t*factor(g)", data, "--newdata", data)))
        .containsExactly(
            predictions(call(fit + " --formula y~x*factor(g)", data, "--newdata", data)),
            within(1e-4));
  }

  @Test
  void theMinimaxLineOfAParabolaIsChebyshevs() {
    Table data =
        Table.of(column("t", 21, i -> 1.7e9 + i), column("y", 21, i -> (i - 10) * (i - 10)));
    assertThat(call("robust --loss minimax --formula y~t", data).number("objective"))
        .isCloseTo(50, within(1e-9));
  }

  /** With a level for each group, the widest group alone decides, and the other levels are free. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void aMinimaxFitThatIsNotUniqueIsReached(long seed) {
    Table data = line(N, seed);
    double[] y = data.column("y").numbers();
    double widest =
        IntStream.range(0, 3)
            .mapToObj(
                g ->
                    IntStream.range(0, N)
                        .filter(i -> i % 3 == g)
                        .mapToDouble(i -> y[i])
                        .summaryStatistics())
            .mapToDouble(group -> group.getMax() - group.getMin())
            .max()
            .orElseThrow();
    Result<?> fit = call("robust --loss minimax --formula y~factor(g)", data);
    assertThat(fit.status()).isEqualTo(Status.OK);
    assertThat(fit.number("objective")).isCloseTo(widest / 2, within(1e-9));
    assertThat(call("robust --loss minimax --formula y~factor(g)*x", data).number("iterations"))
        .isLessThan(150);
  }

  @Test
  void aWildResponseDoesNotMoveAMedian() {
    Table data = Table.of(column("y", 101, i -> i == 100 ? 1e30 : i / 7.0));
    assertThat(call("quantile --formula y~1", data).number("estimate", "(Intercept)"))
        .isCloseTo(50 / 7.0, within(1e-9));
  }

  @Test
  void theQuantilesOfAFactorAreThoseOfItsGroups() {
    Table data =
        Table.of(
            column("g", 50 * 41, i -> i % 50),
            column("y", 50 * 41, i -> Math.floorDiv(i, 50) * (1 + i % 50)));
    assertThat(call("quantile --formula y~factor(g)-1", data).fields().numbers("estimate"))
        .containsExactly(
            IntStream.rangeClosed(1, 50).mapToDouble(g -> 20 * g).toArray(), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ols --formula y~I(x-mean(x)); y~x",
        "ols --formula y~I((t-t[1])/sd(x)); y~x",
        "ols --formula y~I(x/max(x[g==1])); y~x",
        "ols --formula y~scale(x)+I(scale(x)^2); y~x+I(x^2)",
        "glm --formula y~poly(scale(x-median(x)),2); y~x+I(x^2)",
        "nls --start a=1,b=1 --formula y~a+b*(x-mean(x)); y~x"
      })
  void aSavedFitRemembersItsTrainingRows(String fit, String plain) {
    Table data = line(N, 2);
    Fields kept = call(fit, data).fields();
    for (int[] rows : new int[][] {{3}, {150, 180, 199}}) {
      Result<?> predicted =
          Testbed.call("regression:predict --fit", kept, "--newdata", data.rows(rows));
      assertThat(predicted.warnings()).isEmpty();
      assertThat(predictions(predicted))
          .containsExactly(
              predictions(call("ols --formula " + plain, data, "--newdata", data.rows(rows))),
              within(1e-8));
    }
  }

  @Test
  void whatAFitCannotRememberIsSaid() {
    Table data = line(N, 2);
    assertThat(call("ols --formula y~cumulative_sum(x)", data, "--newdata", data).warnings())
        .anyMatch(text -> text.contains("depends on the other rows"));
    // The first release saved no summaries.
    Map<String, Object> design =
        Map.of(
            "formula", "y~I(x-mean(x))", "dot", List.of(), "levels", Map.of(), "bases", Map.of());
    Map<String, Object> model =
        Map.of(
            "format",
            1,
            "kind",
            "linear",
            "design",
            design,
            "link",
            "identity",
            "numbers",
            Map.of("coefficients", new double[] {10, 2}));
    Result<?> old =
        Testbed.call(
            "regression:predict --fit",
            Fields.of(Map.of("model", model)),
            "--newdata",
            Table.of(Column.of("x", 1, 2, 3)));
    assertThat(predictions(old)).containsExactly(8, 10, 12);
    assertThat(old.warnings()).anyMatch(text -> text.contains("taken from the new rows"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ols --formula y~poly(x,2)+factor(g)",
        "glm --formula y~ns(x,2)+scale(g)",
        "additive --df 3 --formula y~s(x)+g"
      })
  void anEditedFitIsRefused(String fit) {
    Table data = line(30, 3);
    List<Object> models =
        edits(
                call(fit, data).fields().get("model"),
                array -> Arrays.copyOf(array, array.length + 1))
            .toList();
    assertThat(models).hasSizeGreaterThan(3);
    for (Object model : models) {
      assertThatThrownBy(
              () ->
                  Testbed.call(
                      "regression:predict --fit",
                      Fields.of(Map.of("model", model)),
                      "--newdata",
                      data))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("damaged");
    }
  }

  /** Each copy of a value in which one array of numbers, at any depth, has been changed. */
  private static Stream<Object> edits(Object value, UnaryOperator<double[]> change) {
    if (value instanceof double[] array && array.length > 0) {
      return Stream.of(change.apply(array));
    }
    if (!(value instanceof Fields fields)) {
      return Stream.empty();
    }
    return fields.asMap().entrySet().stream()
        .flatMap(
            field ->
                edits(field.getValue(), change)
                    .map(
                        edited -> {
                          Map<String, Object> copy = new LinkedHashMap<>(fields.asMap());
                          copy.put(field.getKey(), edited);
                          return copy;
                        }));
  }

  @Test
  void aicIsOneThing() {
    Table data = line(N, 4);
    double aic = call("ols --formula y~x", data).number("aic");
    assertThat(call("glm --formula y~x", data).number("aic")).isCloseTo(aic, within(1e-9));
    assertThat(call("subset --size 1 --formula y~x+g", data).number("aic"))
        .isCloseTo(aic, within(1e-9));
  }

  @Test
  void aWeightRepeatsARowOfCounts() {
    Table data =
        Table.of(
            column("x", 9, i -> i), column("s", 9, i -> 1 + i * i % 7), column("w", 9, i -> 2));
    String fit = "glm --family binomial --formula cbind(s,9-s)~x";
    assertThat(call(fit + " --weights w", data).number("aic"))
        .isCloseTo(
            call(fit, data.rows(IntStream.range(0, 18).map(i -> i / 2).toArray())).number("aic"),
            within(1e-9));
  }

  /** Scoring alone jumps between two points here. The scores, (y / mu - 1) x, add up to 0. */
  @Test
  void anIdentityLinkSettles() {
    Table data =
        Table.of(
            column("x", 100, i -> i == 0 ? 20 : 800 + 4 * i),
            column("y", 100, i -> i == 0 ? 2000 : 60 + 0.8 * (i - i % 5)));
    Result<?> fit = call("glm --family poisson --link identity --formula y~x", data);
    assertThat(fit.status()).as("%s", fit.warnings()).isEqualTo(Status.OK);
    double[] mu = fit.fields().numbers("fitted");
    double[] scores =
        IntStream.range(0, 100)
            .mapToDouble(i -> data.column("y").numbers()[i] / mu[i] - 1)
            .toArray();
    assertThat(Vectors.sum(scores)).isCloseTo(0, within(1e-4));
    assertThat(Vectors.dot(scores, data.column("x").numbers())).isCloseTo(0, within(0.1));
  }

  /** The constant mean is one of the fits, so no minimum worth having is worse. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void anInverseLinkStaysOnOneSideOfItsPole(double rate) {
    Table data =
        Table.of(
            column("x", 40, i -> i / 10.0),
            column("y", 40, i -> Math.exp(rate * i / 10 + 2 * Math.sin(i))));
    Result<?> fit = call("glm --link inverse --formula y~x", data);
    assertThat(fit.number("deviance")).isLessThan(fit.number("null_deviance"));
    assertThat(Arrays.stream(fit.fields().numbers("fitted"))).allMatch(mean -> mean > 0);
  }

  @Test
  void aMaximumOnTheBoundaryIsNotOk() {
    Table data = Table.of(column("x", 8, i -> i), Column.of("y", 0, 0, 0, 1, 4, 6, 9, 12));
    Result<?> fit = call("glm --family poisson --link identity --formula y~x", data);
    assertThat(fit.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(fit.warnings()).anyMatch(text -> text.contains("boundary"));
  }

  /** Two counts m - d and m + d have the deviance 2 d^2 / m, but for a share of (d / m)^2. */
  @Test
  void hugeCountsKeepTheirDeviance() {
    Table data = Table.of(Column.of("y", 1e14 - 1e7, 1e14 + 1e7));
    assertThat(call("glm --family poisson --formula y~1", data).number("deviance"))
        .isCloseTo(2, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ols --formula y~x",
        "glm --formula y~x",
        "subset --formula y~x",
        "nls --start a=1,b=1 --formula y~a+b*x",
        "aft --formula exp(y)~x",
        "robust --formula stray~x",
        "robust --loss bisquare --formula stray~x"
      })
  void aPerfectFitIsNamed(String fit) {
    Table exact =
        Table.of(
            column("x", 30, i -> i),
            column("y", 30, i -> 0.1 + 0.3 * i),
            column("stray", 30, i -> i == 9 ? 50 : 0.1 + 0.3 * i));
    assertThat(call(fit, exact).warnings()).anyMatch(text -> text.contains("perfect"));
    Table noisy = line(30, 5);
    assertThat(call(fit, noisy.with(noisy.column("y").named("stray"))).warnings()).isEmpty();
  }

  @Test
  void loessRunsStraightBetweenTies() {
    Table years =
        Table.of(
            column("x", 40, i -> 2019 + i % 4),
            column("y", 40, i -> 2 * (i % 4) + Math.floorDiv(i, 4) - 4.5));
    assertThat(
            predictions(
                call(
                    "smooth --span 0.2 --formula y~x",
                    years,
                    "--newdata",
                    Table.of(Column.of("x", 2020.25, 2020.5, 2021)))))
        .containsExactly(new double[] {2.5, 3, 4}, within(1e-9));
  }

  @Test
  void anAftFitFollowsTheUnitsAndSmallResiduals() {
    Random random = new Random(6);
    Table data =
        Table.of(
            column("income", N, i -> 2e4 + 300 * i),
            column("event", N, i -> i % 4 == 0 && i > 100 ? 0 : 1),
            column(
                "time",
                N,
                i ->
                    Math.exp(
                        1e-6 * (2e4 + 300 * i)
                            + 0.01 * random.nextGaussian()
                            - (i % 4 == 0 && i > 100 ? 0.05 : 0))));
    // The slope of least squares would have the standard error 0.01 / (17,320 sqrt(200)) = 4e-8.
    assertThat(call("aft --event event --formula time~income", data).number("estimate", "income"))
        .isCloseTo(1e-6, within(4 * 4.5e-8));
  }

  @Test
  void aGroupWithoutEventsHasNoAftEstimate() {
    Table data = line(60, 7).with(column("event", 60, i -> i % 3 == 2 ? 0 : 1));
    Result<?> fit = call("aft --event event --formula exp(y)~x+factor(g)", data);
    assertThat(fit.status()).isEqualTo(Status.UNDEFINED);
    assertThat(fit.warnings()).anyMatch(text -> text.contains("factor(g)2"));
  }

  @Test
  void limitsAreEnforced() {
    assertThatThrownBy(() -> call("aft --lambda 1 --formula t~x", line(5001, 1)))
        .hasMessageContaining("5000 with --lambda");
    assertThatThrownBy(
            () -> call("ols --formula y~" + "(".repeat(101) + "x" + ")".repeat(101), line(9, 1)))
        .hasMessageContaining("nested");
    assertThatThrownBy(() -> call("ols --formula y~wavelet(x,14)", line(20_000, 1)))
        .hasMessageContaining("200 million");
  }
}
