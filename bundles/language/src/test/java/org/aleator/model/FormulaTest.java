package org.aleator.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static final Table DATA =
      Table.of(
          Column.of("x", 4, 1, 9, 4, 2.5, 30, 7, -3),
          Column.of("Air.Flow", 1, 2, 2, 5, 3, 11, 0, 1),
          Column.ofText("g", "a", "b", "a", "b", "a", "b", "a", "a"));

  private static <T> T with(String text, Scope scope, BiFunction<Formula, Run, T> use) {
    return Testbed.run(run -> use.apply(run.use(Language.class).formula(text, scope, run), run))
        .answer();
  }

  /** Arithmetic, and mpmath for the special functions. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-2^2 + 2^3^2 + 2^-1; 508.5",
        "1/2; 0.5",
        "7 % 4 * 2; 6",
        "1 < 2 && !(2 == 3) ? 5 : 6; 5",
        "round(-2.5) + trunc(-1.7); -4",
        "sum([[1,2],[3,4]] * [1,1]); 10",
        "([1,2]' * 3)[2]; 6",
        "lgamma(-2.5); -0.056243716497674051",
        "trigamma(0.3); 12.245364546107734",
        "polygamma(2, 1); -2.4041138063191886",
        "inv_Phi(1e-20); -9.2623400897984076",
        "std_normal_lcdf(-40); -804.60844201375379",
        "log1p_exp(800); 800",
        "log_sum_exp([1000, 1000]); 1000.6931471805599",
        "choose(50, 25); 126410606437752",
        "quantile([1,2,3,10], 0.9); 7.9",
        "trimmed_mean([1,2,3,4,100], 0.2); 3",
        "prod([1,2,3,4,5]); 120"
      })
  void valuesAreRight(String text, double value) {
    assertThat(with(text, Scope.empty(), (formula, run) -> formula.evaluate())[0])
        .isCloseTo(value, withinPercentage(1e-11));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a^b + a^3 / b",
        "exp(a * b) - log(a) * sqrt(b)",
        "lgamma(a) * digamma(b) + lbeta(a, b)",
        "atan2(a, b) + tanh(a) * asinh(b) + acosh(b) + asin(a)",
        "a > 5 ? sqrt(-b) : fmax(a, b) * abs(a - b)",
        "inv_logit(a - b) + log_sum_exp(a, b) + erfc(a) + inv_Phi(a)",
        "sum((x - a)^2 / b) + median(x * a) + sd(x + b * Air.Flow)",
        "prod([a, b, 3] + a) + dot_self([[a, 1], [b, a]] * [b, 2])",
        "sum(cumulative_sum(x * a)[2:5] ^ 2 / b)"
      })
  void derivativesAgreeWithDifferencesAndTheBulkFormWithTheScalar(String text) {
    with(
        text,
        Scope.empty().with(DATA),
        (formula, run) -> {
          MultivariateFunction exact = formula.function(List.of("a", "b"));
          double[] at = {0.7, 1.9};
          double[][] found = {new double[2], new double[2], new double[4], new double[4]};
          exact.gradient(at, found[0]);
          ((MultivariateFunction) exact::value).gradient(at, found[1]);
          exact.hessian(at, found[2]);
          MultivariateFunction.withGradient(exact::gradient).hessian(at, found[3]);
          assertThat(found[0])
              .containsExactly(found[1], within(1e-8 * (1 + Math.abs(exact.value(at)))));
          assertThat(found[2])
              .containsExactly(found[3], within(1e-7 * (1 + Math.abs(exact.value(at)))));
          double[][] points = {
            new SplittableRandom(1).doubles(1100, 0.1, 0.9).toArray(),
            new SplittableRandom(2).doubles(1100, 1.1, 3).toArray()
          };
          double[] bulk = new double[1100];
          exact.values(points, bulk, 1100);
          return assertThat(bulk)
              .isEqualTo(
                  IntStream.range(0, 1100)
                      .mapToDouble(i -> exact.value(new double[] {points[0][i], points[1][i]}))
                      .toArray());
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mean(x)",
        "sum(x) / size(x)",
        "sd(x) / var(Air.Flow)",
        "cor(x, Air.Flow) + cov(x, x^2)",
        "median(x)",
        "quantile(x, 0.3) - min(x) + max(x)",
        "trimmed_mean(x, 0.2)",
        "mean(x[g == \"a\"]) - median(x[Air.Flow > 1])"
      })
  void shortcutsAgreeWithEvaluatingEachTableAfresh(String text) {
    with(
        text,
        Scope.empty().with(DATA),
        (formula, run) -> {
          Statistic.Prepared prepared = formula.statistic().prepare(DATA);
          double[] quick = prepared.leaveOneOut().orElseThrow();
          for (int gone = 0; gone < DATA.rowCount(); gone++) {
            int left = gone;
            int[] others = IntStream.range(0, 8).filter(row -> row != left).toArray();
            assertThat(quick[gone])
                .isCloseTo(
                    formula.in(Scope.empty().with(DATA.rows(others))).evaluate()[0], within(1e-9));
            int[] resample =
                IntStream.concat(IntStream.of(0, 1), new SplittableRandom(gone).ints(6, 0, 8))
                    .toArray();
            assertThat(prepared.evaluator().of(resample, run))
                .isCloseTo(
                    formula.in(Scope.empty().with(DATA.rows(resample))).evaluate()[0],
                    within(1e-9));
          }
          return quick;
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      value = {
        "exp(x; Expected \")\"",
        "2 x; To multiply",
        "x ** 2; write ^",
        "0 < x < 1; cannot be chained",
        "medain(x); \"median\"",
        "exp(x, 1); takes 1",
        "x + [1,2]; sizes differ",
        "x[9]; from 1 to 8",
        "g + 1; holds text",
        "sum(g == \"c\"); No cell",
        "Air.Flaw; \"Air.Flow\""
      })
  void mistakesAreExplained(String text, String message) {
    assertThatThrownBy(
            () -> with(text, Scope.empty().with(DATA), (formula, run) -> formula.evaluate()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLongSumWorksAndADeepNestIsRefused() {
    String sum =
        IntStream.rangeClosed(1, 5000).mapToObj(k -> k + " * x").collect(Collectors.joining(" + "));
    assertThat(Testbed.call("model:eval --at x=2", sum).number("gradient", "x"))
        .isEqualTo(5000 * 5001 / 2.0);
    for (String nest :
        List.of(
            "(".repeat(9999) + "1",
            "-".repeat(9999) + "1",
            "2^".repeat(9999) + "1",
            "x" + "[1]".repeat(9999))) {
      assertThatThrownBy(() -> Testbed.call("model:eval --f", nest))
          .hasMessageContaining("nested too deeply");
    }
  }

  @Test
  void randomTextGivesAValueOrAClearError() {
    List<String> words =
        List.of(
            "x",
            "g",
            "a",
            "1",
            "0",
            "2.5",
            "(",
            ")",
            "[",
            "]",
            ",",
            ":",
            "?",
            "+",
            "-",
            "*",
            "/",
            "^",
            "'",
            "<",
            "==",
            "\"a\"",
            "sum(",
            "quantile(",
            "mean(",
            "pow(",
            "[]",
            "|");
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 6000; round++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, words.size())
              .mapToObj(words::get)
              .collect(Collectors.joining(" "));
      try {
        assertThat(Testbed.call("model:eval --at a=2 --data", DATA, "--f", text).status())
            .as(text)
            .isNotEqualTo(Status.FAILED);
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).as(text).containsAnyOf("^", "holds text");
      }
    }
  }

  @Test
  void generatedClassesAreCollectedButForTheLast64() {
    long before = ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount();
    for (int k = 0; k < 200 + 64; k++) {
      Testbed.call("model:eval --at x=1 --f exp(x)+" + k);
    }
    System.gc();
    assertThat(ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount() - before)
        .isGreaterThanOrEqualTo(200);
  }
}
