package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.regression.AftFit;
import org.aleator.api.regression.AftRegression;
import org.aleator.api.regression.GeneralizedLinearRegression;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.GlmProblem;
import org.aleator.api.regression.LeastSquaresFit;
import org.aleator.api.regression.LeastSquaresRegression;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.NonparametricRegression;
import org.aleator.api.regression.PenalizedFit;
import org.aleator.api.regression.PenalizedProblem;
import org.aleator.api.regression.PenalizedRegression;
import org.aleator.api.regression.QuantileFit;
import org.aleator.api.regression.RobustFit;
import org.aleator.api.regression.RobustProblem;
import org.aleator.api.regression.RobustRegression;
import org.aleator.api.regression.SmoothFit;
import org.aleator.api.regression.Smoother;
import org.aleator.api.result.Status;
import org.aleator.api.result.Tables;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** The kinds that fit a formula, called from Java, and the tables of their fits. */
class TypedFitsTest {
  private static final double NA = Double.NaN;
  private static final Table GAPPY =
      Table.of(Column.of("x", 1, 2, 3, 4, NA, 6), Column.of("y", 2.1, NA, 5.8, 8.3, 1, 12.2));
  private static final Table COUNTS =
      Table.of(Column.ofText("g", "a", "a", "a", "b", "b", "b"), Column.of("y", 0, 2, 4, 3, 6, 9));

  /** The column has mean 0 and variance 1, and its least-squares slope is 2. */
  private static final Table SIGNS =
      Table.of(Column.of("lambda", -1, -1, 1, 1), Column.of("y", 1, 2, 4, 7));

  private static ModelSpecification cars(String formula) {
    return ModelSpecification.of(
        (Table) Testbed.call("data:read " + ReferenceTest.CARS).answer(), formula);
  }

  private static <A> A answer(Function<Run, A> work) {
    return Testbed.run(work).answer();
  }

  private static LeastSquaresFit ols(ModelSpecification model) {
    return answer(
        run ->
            run.use(LeastSquaresRegression.class).linear(model, run.use(LinearFitter.class), run));
  }

  private static GlmFit glm(GlmProblem problem) {
    List<GlmFit> found = new ArrayList<>();
    Testbed.run(run -> found.add(run.use(GeneralizedLinearRegression.class).fit(problem, run)))
        .answer();
    return found.get(0);
  }

  private static PenalizedFit penalized(PenalizedProblem problem) {
    return answer(run -> run.use(PenalizedRegression.class).fit(problem, run));
  }

  /** From scipy.stats.linregress and t.ppf(0.95, 2). */
  @Test
  void leastSquaresGivesIntervalsAndTheRowsOfTheSource() {
    LeastSquaresFit fit = ols(ModelSpecification.of(GAPPY, "y ~ x").withLevel(0.9));
    assertThat(fit.coefficients().interval("x").lower()).isCloseTo(1.839452783417, within(1e-9));
    assertThat(fit.coefficients().interval("x").upper()).isCloseTo(2.237470293506, within(1e-9));
    assertThat(fit.tables().get("anova").column("p_value").numbers()[0])
        .isCloseTo(1.115964679433e-03, within(1e-12));
    Table rows = fit.tables().get("rows");
    assertThat(rows.names()).containsExactly("fitted", "row", "residual", "leverage");
    assertThat(rows.column("row").numbers()).containsExactly(1, 3, 4, 6);
    double[] predicted =
        answer(run -> fit.predict(Table.of(Column.of("x", NA, 5)), 0.95, run))
            .column("prediction")
            .numbers();
    assertThat(predicted[0]).isNaN();
    assertThat(predicted[1]).isCloseTo(10.157692307692, within(1e-9));
  }

  @Test
  void newDataTakesThePlaceOfTheRows() {
    Tables tables =
        Testbed.call(
                "regression:ols --formula y~x --data",
                GAPPY,
                "--newdata",
                Table.of(Column.of("x", 5)))
            .fields()
            .tables();
    assertThat(tables.get(tables.main()).names())
        .containsExactly(
            "row", "prediction", "se", "lower", "upper", "prediction_lower", "prediction_upper");
    assertThat(tables.get("rows").column("prediction").numbers())
        .containsExactly(new double[] {10.157692307692}, within(1e-9));
    assertThat(tables.get("fitted").rowCount()).isEqualTo(4);
  }

  @Test
  void theCovarianceLeavesOutAliasedColumns() {
    Table data =
        Table.of(
            Column.of("term", -1, -1, 1, 1),
            Column.of("twice", -2, -2, 2, 2),
            Column.of("y", 1, 2, 4, 7));
    Table covariance =
        ols(ModelSpecification.of(data, "y ~ term + twice")).tables().get("covariance");
    assertThat(covariance.names()).containsExactly("term", "(Intercept)", "term_");
    // The residual variance is 5 / 2, and X'X is 4 I.
    assertThat(covariance.column("term_").numbers())
        .containsExactly(new double[] {0, 0.625}, within(1e-12));
  }

  /** The groups have the means 2 and 6, and the totals 6 and 18. */
  @Test
  void aPoissonFitShowsDevianceResiduals() {
    GlmFit fit = glm(GlmProblem.of(ModelSpecification.of(COUNTS, "y ~ g"), "poisson"));
    assertThat(fit.coefficients().estimates().get("gb")).isCloseTo(Math.log(3), within(1e-9));
    assertThat(fit.coefficients().interval("gb").upper())
        .isCloseTo(Math.log(3) + 1.959963984540054 * Math.sqrt(1.0 / 6 + 1.0 / 18), within(1e-7));
    Table rows = fit.tables().get("rows");
    double[] residuals = rows.column("residual").numbers();
    assertThat(Arrays.copyOf(residuals, 3))
        .containsExactly(new double[] {-2, 0, Math.sqrt(2 * (4 * Math.log(2) - 2))}, within(1e-7));
    assertThat(rows.column("response_residual").numbers()[5]).isCloseTo(3, within(1e-8));
    assertThat(fit.figure().orElseThrow().panels().get(0).layers().get(1).y()).isEqualTo(residuals);
  }

  @Test
  void aSeparatedFitHasTablesAndDoesNotPredict() {
    Table data = Table.of(Column.of("x", 1, 2, 3, 4), Column.of("y", 0, 0, 1, 1));
    GlmFit fit = glm(GlmProblem.of(ModelSpecification.of(data, "y ~ x"), "binomial"));
    assertThat(fit.verdict().status()).isEqualTo(Status.UNDEFINED);
    assertThat(fit.tables().get("estimates").column("estimate").isMissing(1)).isTrue();
    assertThatThrownBy(() -> answer(run -> fit.predict(data, 0.95, run)))
        .hasMessageContaining("cannot predict");
  }

  /** From R's MASS::rlm(years ~ weight, acc = 1e-12) and quantreg::rq(years ~ weight, 1e-4). */
  @Test
  void robustAndQuantileFitsAgreeWithR() {
    ModelSpecification model = cars("years ~ weight");
    RobustFit huber =
        answer(run -> run.use(RobustRegression.class).fit(RobustProblem.of(model, "huber"), run));
    assertThat(huber.coefficients().estimates().values())
        .containsExactly(new double[] {11.0454959497, -1.18439532501}, within(1e-5));
    QuantileFit envelope = answer(run -> run.use(RobustRegression.class).quantile(model, 0, run));
    assertThat(envelope.coefficients().estimates().values())
        .containsExactly(new double[] {5.316, -0.7}, within(1e-8));
  }

  @Test
  void robustWeightsStayWithTheirRows() {
    Table data = Table.of(Column.of("y", 5, -1, 0, 1, 100), Column.of("w", 0, 1, 1, 1, 1));
    RobustProblem problem =
        RobustProblem.of(ModelSpecification.of(data, "y ~ 1").withWeights("w"), "bisquare");
    double[] weights =
        answer(run -> run.use(RobustRegression.class).fit(problem, run))
            .tables()
            .get("rows")
            .column("weight")
            .numbers();
    assertThat(weights[0]).isNaN();
    assertThat(weights[2]).isCloseTo(1, within(1e-9));
    assertThat(weights[4]).isZero();
  }

  @Test
  void penaltiesShrinkAsTheirClosedFormsSay() {
    PenalizedProblem lasso =
        PenalizedProblem.of(ModelSpecification.of(SIGNS, "y ~ lambda"), "lasso");
    assertThat(
            penalized(lasso.withTuning(new PenalizedProblem.Fixed(0.5)))
                .coefficients()
                .estimates()
                .get("lambda"))
        .isCloseTo(1.5, within(1e-9));
    assertThat(penalized(lasso.withTuning(new PenalizedProblem.Bounded(0.5))).lambda())
        .isCloseTo(1.5, within(1e-9));
    PenalizedProblem net =
        PenalizedProblem.of(lasso.model(), "elastic-net")
            .withParameter("alpha", 0.25)
            .withTuning(new PenalizedProblem.Fixed(1));
    assertThat(penalized(net).coefficients().estimates().get("lambda"))
        .isCloseTo((2 - 0.25) / 1.75, within(1e-9));
    Table path =
        penalized(
                lasso.withTuning(
                    new PenalizedProblem.Selected("aic", Optional.of(new double[] {0.5, 1}), 2, 2)))
            .tables()
            .get("path");
    assertThat(path.column("lambda").numbers()).containsExactly(1, 0.5);
    assertThat(path.column("lambda_").numbers())
        .containsExactly(new double[] {1, 1.5}, within(1e-6));
  }

  @Test
  void theCurvesOfAPathCarryTheirTermsNames() {
    Figure figure = penalized(PenalizedProblem.of(cars("mpg ~ ."), "lasso")).figure().orElseThrow();
    assertThat(figure.panels().get(0).layers().stream().map(Layer::label))
        .contains("weight", "power", "originusa", "failed")
        .doesNotContain("(Intercept)");
  }

  /** From R's loess(mpg ~ weight, span = 0.3, degree = 1, surface = "direct")$trace.hat. */
  @Test
  void aSmoothAgreesWithR() {
    ModelSpecification model = cars("mpg ~ weight");
    SmoothFit fit =
        answer(
            run ->
                run.use(NonparametricRegression.class)
                    .smooth(
                        model,
                        run.use(
                            Smoother.class,
                            "loess",
                            Arguments.of("span", "0.3").and("degree", "1")),
                        Optional.empty(),
                        run));
    assertThat(fit.df()).isCloseTo(7.3164354173, within(1e-8));
    assertThat(fit.figure().orElseThrow().panels().get(0).title()).isEqualTo("mpg ~ weight");
  }

  /** From R's optimize on the loss, as reference.txt writes it out. */
  @Test
  void anAftFitAgreesWithR() {
    ModelSpecification model = cars("years ~ weight");
    AftFit fit =
        answer(
            run ->
                run.use(AftRegression.class)
                    .fit(model, Optional.of("failed"), 0, Stopping.of(1e-9, 10_000), run));
    assertThat(fit.coefficients().estimates().get("weight"))
        .isCloseTo(-0.221037063613, within(1e-5));
  }

  @Test
  void whatAProblemCannotMeanIsRefused() {
    ModelSpecification model = ModelSpecification.of(SIGNS, "y ~ lambda");
    assertThatThrownBy(() -> glm(GlmProblem.of(model, "poison"))).hasMessageContaining("poisson");
    assertThatThrownBy(() -> penalized(PenalizedProblem.of(model, "scad").withParameter("a", 1)))
        .hasMessageContaining("greater than 2");
    assertThatThrownBy(
            () -> penalized(PenalizedProblem.of(model, "lasso").withParameter("alpha", 0.5)))
        .hasMessageContaining("no option \"alpha\"");
    assertThatThrownBy(
            () ->
                answer(
                    run ->
                        run.use(LeastSquaresRegression.class)
                            .principalComponents(
                                model.withWeights("y"), true, Optional.of(1), 2, run)))
        .hasMessageContaining("no weights");
    assertThatThrownBy(() -> model.withLevel(95)).isInstanceOf(InputException.class);
  }
}
