package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BehaviourTest {
  private static final Table SMALL =
      Table.of(
          Column.of("x", 1, 2, 3, 4, 5, 6, 7, 8),
          Column.of("y", 2, 1, 4, 3, 7, 5, -1, 9),
          Column.of("twice", 2, 4, 6, 8, 10, 12, 14, 16),
          Column.of("gappy", 3, Double.NaN, 1, 5, 2, 2, 8, 1),
          Column.ofText("g", "a", "a", "b", "b", "c", "c", "c", "a"),
          Column.ofText("split", "no", "no", "no", "no", "yes", "yes", "yes", "yes"),
          Column.of("partly", 0, 1, 0, 1, 1, 1, 1, 0));

  private static Result<?> call(String line, Table data) {
    return Testbed.call("regression:" + line + " --data", data);
  }

  static Table noise(int rows, int columns) {
    Random random = new Random(1);
    return Table.of(
        IntStream.range(0, columns)
            .mapToObj(
                j ->
                    Column.of(
                        j == 0 ? "y" : "x" + j,
                        DoubleStream.generate(random::nextGaussian).limit(rows).toArray()))
            .toList());
  }

  @Test
  void namesAreThoseOfR() {
    Fields estimate =
        (Fields) call("ols --formula 'y ~ x:g + I(x^2+1) + g'", SMALL).fields().get("estimate");
    assertThat(estimate.asMap().keySet())
        .containsExactly("(Intercept)", "I(x^2 + 1)", "gb", "gc", "x:ga", "x:gb", "x:gc");
  }

  @Test
  void collinearColumnsAndGapsAreReported() {
    Result<?> result = call("ols --formula 'y ~ x + twice + gappy'", SMALL);
    assertThat(result.fields().get("estimate", "twice")).isNull();
    assertThat(result.fields().get("aliased")).isEqualTo(List.of("twice"));
    assertThat(result.number("omitted")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "split~x --family binomial",
        "split~x --family binomial --link probit",
        "split~x --family binomial --link cloglog",
        "partly~g --family binomial",
        "partly~g+x --family binomial --link probit",
        "I(1-partly)~g --family poisson"
      })
  void separationHasNoEstimate(String model) {
    Result<?> result = call("glm --formula " + model, SMALL);
    assertThat(result.warnings().get(0)).contains("No finite estimate", "separation");
    assertThat(result.status()).isEqualTo(Status.UNDEFINED);
  }

  @ParameterizedTest
  @CsvSource({
    "glm --family poisson --formula y~x, negative",
    "ols --formula y~x --weights y, negative",
    "ols --formula y~g*x*gappy, penalized",
    "ols --formula y~x+, ends too soon",
    "ols --formula y~xx, no column",
    "ols --formula split~x, binomial",
    "robust --formula y~x --loss one-sided --method sgd, Leave out"
  })
  void badInputGetsItsMessage(String line, String message) {
    assertThatThrownBy(() -> call(line, SMALL)).hasMessageContaining(message);
  }

  @Test
  void anExhaustiveSearchHasALimit() {
    assertThatThrownBy(() -> call("subset --formula y~.", noise(60, 41)))
        .hasMessageContaining("too many");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ols --formula y~poly(x,2)+g",
        "glm --family poisson --formula twice~g",
        "nls --formula y~a*x^b --start a=1,b=1",
        "smooth --formula y~x",
        "penalized --formula y~x+g --folds 4",
        "pcr --formula y~x+g",
        "additive --formula y~x --df 3"
      })
  void aKeptFitPredictsItsOwnRows(String line) {
    Fields fit = call(line, SMALL).fields();
    Fields predicted =
        Testbed.call("regression:predict --fit", fit, "--newdata", SMALL.rows(new int[] {4}))
            .fields();
    assertThat(predicted.number("estimate", 0)).isCloseTo(fit.number("fitted", 4), within(1e-10));
  }

  @Test
  void anUnseenLevelIsNamed() {
    Fields fit = call("ols --formula y~g", SMALL).fields();
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "regression:predict --fit",
                    fit,
                    "--newdata",
                    Table.of(Column.ofText("g", "z"))))
        .hasMessageContaining("new level \"z\"");
  }

  /**
   * Sixth differences are orthogonal to every quintic, so they make huge residuals and leave each
   * coefficient at 1.
   */
  @ParameterizedTest
  @ValueSource(strings = {"householder", "givens", "gram-schmidt", "cholesky", "svd"})
  void refinementSurvivesLargeResiduals(String method) {
    double[] x = IntStream.range(0, 21).asDoubleStream().toArray();
    double[] differences = {1, -6, 15, -20, 15, -6, 1};
    double[] y =
        Arrays.stream(x)
            .map(
                t -> 1 + t * (1 + t * (1 + t * (1 + t * (1 + t)))) + 1e7 * differences[(int) t % 7])
            .toArray();
    assertThat(
            call(
                    "ols --formula y~poly(x,5,raw=TRUE) --method " + method,
                    Table.of(Column.of("x", x), Column.of("y", y)))
                .fields()
                .numbers("estimate"))
        .containsExactly(new double[] {1, 1, 1, 1, 1, 1}, within(1e-11));
  }

  @Test
  void aDiagonalCovarianceIsWeights() {
    assertThat(
            Testbed.call(
                    "regression:ols --formula y~g --data",
                    SMALL,
                    "--covariance",
                    Matrix.ofDiagonal(SMALL.column("x").numbers()))
                .fields()
                .numbers("se"))
        .containsExactly(
            call("ols --formula y~g --weights 1/x", SMALL).fields().numbers("se"), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fourier(x,3)+cos(pi*x)", "wavelet(x,3)"})
  void aFullBasisInterpolates(String basis) {
    assertThat(call("ols --formula y~" + basis, SMALL).number("rss")).isLessThan(1e-20);
  }

  /**
   * The columns are orthonormal and least squares gives 3 and 1.5, so each penalty has its textbook
   * threshold.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lasso --lambda 1; 2; 0.5",
        "lasso --bound 2.5; 2; 0.5",
        "elastic-net --lambda 2; 1; 0.25",
        "scad --lambda 1; 2.588235294118; 0.5",
        "mcp --lambda 1; 3; 0.75",
        "mnet --lambda 2; 1.2; 0.3",
        "adaptive --lambda 3; 2; 0",
        "garrote --bound 1; 2.4; 0.3",
        "group --groups [1,1] --lambda 1; 1.735088935933; 0.867544467966",
        "sparse-group --groups [1,1] --lambda 2; 0.628011318860; 0.157002829715",
        "bridge --q 2 --lambda 1; 1; 0.5",
        "bridge --lambda 2.828427124746; 2; 0"
      })
  void orthonormalColumnsHaveClosedForms(String penalty, double first, double second) {
    Table table =
        Table.of(
            Column.of("a", 1, 1, -1, -1),
            Column.of("b", 1, -1, 1, -1),
            Column.of("one", 1, 1, 1, 1),
            Column.of("y", 4.5, 1.5, -1.5, -4.5));
    double[] b =
        call(
                "penalized --formula "
                    + (penalty.contains("groups") ? "y~a+b" : "y~.")
                    + " --penalty "
                    + penalty,
                table)
            .fields()
            .numbers("estimate");
    assertThat(new double[] {b[1], b[2]})
        .containsExactly(new double[] {first, second}, within(1e-9));
  }

  @Test
  void theKnotsOfTheWidePathAreLassoFits() {
    Table wide = noise(15, 40);
    Fields path = call("path --formula y~.", wide).fields();
    assertThat(path.number("rss")).isLessThan(1e-18);
    int late = (int) path.number("steps") - 2;
    assertThat(
            call("penalized --formula y~. --lambda " + path.number("path", "lambda", late), wide)
                .fields()
                .numbers("estimate"))
        .containsExactly(path.numbers("path", "coefficients", late), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cv", "aic", "bic", "gcv"})
  void selectionKeepsTheSignal(String rule) {
    assertThat(
            call("penalized --formula I(y+3*x1)~x1+x2+x3 --select " + rule, noise(200, 4))
                .number("estimate", "x1"))
        .isCloseTo(3, within(0.4));
  }

  @Test
  void aRunningMeanIsCutShortAtTheEnds() {
    Fields fit = call("smooth --formula y~x --method running-mean --window 3", SMALL).fields();
    assertThat(Arrays.copyOf(fit.numbers("fitted"), 2))
        .containsExactly(new double[] {1.5, 7.0 / 3}, within(1e-14));
    assertThat(fit.number("df")).isCloseTo(3, within(1e-14));
  }

  @Test
  void hutchinsonEstimatesTheTrace() {
    Result<?> estimated =
        call("smooth --formula y~x1 --method spline --df 6 --df-method hutchinson", noise(80, 2));
    assertThat(estimated.number("df")).isCloseTo(6, within(4 * estimated.number("df_se")));
  }

  @Test
  void bothAdditiveSolversAgree() {
    String model = "additive --formula I(x1^2+sin(x2)+y/9)~x1+x2 --df 6 --method ";
    assertThat(call(model + "direct", noise(60, 3)).fields().numbers("fitted"))
        .containsExactly(
            call(model + "backfitting", noise(60, 3)).fields().numbers("fitted"), within(1e-7));
  }

  @Test
  void aceFindsADependenceWithNoCorrelation() {
    assertThat(call("ace --formula I(x1^2+y/20)~x1", noise(200, 2)).number("correlation"))
        .isGreaterThan(0.98);
  }

  /**
   * Exact data from the models of some of NIST's hard problems, with starts as far away as theirs.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a*(1-exp(-b*x)); 1; 10; a=213.8,b=0.547; a=1,b=1",
        "a*exp(b/(x+c)); 50; 125; a=0.0056,b=6181,c=345; a=2,b=400000,c=25000",
        "a+b*exp(-x*d)+c*exp(-x*f); 0; 320; a=0.375,b=1.936,c=-1.465,d=0.01287,f=0.02212; a=50,b=150,c=-100,d=1,f=2",
        "a/(1+exp(b-c*x)); 9; 79; a=72.46,b=2.618,c=0.06736; a=100,b=1,c=0.1",
        "a/(1+exp(b-c*x))^(1/d); 1; 15; a=699.6,b=5.277,c=0.7596,d=1.279; a=100,b=10,c=1,d=1",
        "a*(b+x)^(-1/c); 7.4; 12.3; a=-2523.5,b=46.74,c=0.9322; a=-2000,b=50,c=0.8",
        "a*(x^2+x*b)/(x^2+x*c+d); 0.0625; 4; a=0.1928,b=0.1913,c=0.123,d=0.136; a=25,b=39,c=41.5,d=39"
      })
  void hardCurvesAreFoundFromFarAway(
      String model, double low, double high, String truth, String start) {
    Table x =
        Table.of(
            Column.of(
                "x",
                IntStream.rangeClosed(0, 32)
                    .mapToDouble(i -> low + (high - low) * i / 32)
                    .toArray()));
    List<String> names =
        Arrays.stream(truth.split(",", -1)).map(pair -> pair.substring(0, 1)).toList();
    double[] values =
        Arrays.stream(truth.split(",", -1))
            .mapToDouble(pair -> Double.parseDouble(pair.substring(2)))
            .toArray();
    double[] y = new double[33];
    Testbed.run(
            run -> {
              run.use(Language.class)
                  .formula(model, Scope.empty().with(x), run)
                  .vector(names)
                  .value(values, y);
              return true;
            })
        .answer();
    Result<?> result =
        call("nls --formula y~" + model + " --start " + start, x.with(Column.of("y", y)));
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OK);
    for (int j = 0; j < values.length; j++) {
      assertThat(result.number("estimate", names.get(j)))
          .as(model)
          .isCloseTo(values[j], withinPercentage(1e-6));
    }
  }
}
