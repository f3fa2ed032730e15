package org.aleator.regression.diagnostics;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.ModelComparison;
import org.aleator.api.result.Fields;
import org.aleator.api.variates.Family;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.inference.WaldInference;
import org.jspecify.annotations.Nullable;

/**
 * What a comparison needs of a fit. What the fit lacks is NaN.
 *
 * @param model its formula
 * @param law its family, and anything else in which two fits must agree for their deviances to
 *     compare
 * @param parameters how many its likelihood has
 * @param dispersion its estimated dispersion; NaN if the deviance is tested as a chi-square
 * @param byLikelihood whether tests take twice the log-likelihood, since its deviance has a scale
 *     of its own
 */
record FitSummary(
    String model,
    String law,
    int rows,
    int parameters,
    double residualDf,
    double deviance,
    double dispersion,
    double loglik,
    boolean byLikelihood) {

  static FitSummary of(Fields fit) {
    Map<String, @Nullable Object> has = fit.asMap();
    if (!"ok".equals(has.getOrDefault("status", "ok"))) {
      throw new InputException(
          "A fit has the status " + fit.get("status") + ", so it cannot be used.");
    }
    boolean linear = has.containsKey("anova");
    boolean glm = has.containsKey("null_deviance");
    boolean curve =
        has.containsKey("rss")
            && has.get("model") instanceof Fields m
            && "nonlinear".equals(m.asMap().get("kind"));
    if (!(has.get("model") instanceof Fields model)
        || !(linear
            || glm
            || curve
            || (has.containsKey("loglik") && has.containsKey("parameters")))) {
      throw new InputException(
          "--fit must be a result of regression:ols, glm, nls or mixed, or of survival:cox, with its model. Save one with --out FILE.json.");
    }
    String formula =
        String.valueOf(
            model.asMap().containsKey("formula")
                ? model.get("formula")
                : model.get("design", "formula"));
    int rows = (int) fit.number("rows");
    if (!(linear || glm || curve)) {
      return new FitSummary(
          formula,
          String.valueOf(has.getOrDefault("family", model.get("kind"))),
          rows,
          (int) fit.number("parameters"),
          Double.NaN,
          Double.NaN,
          Double.NaN,
          fit.number("loglik"),
          true);
    }
    double df = fit.number("df");
    double deviance = fit.number(glm ? "deviance" : "rss");
    boolean dispersed = !has.containsKey("z");
    boolean shaped = model.asMap().containsKey("shape");
    int parameters = rows - (int) df + (dispersed || shaped ? 1 : 0);
    return new FitSummary(
        formula,
        glm ? String.valueOf(has.getOrDefault("family", "")) : "gaussian",
        rows,
        parameters,
        df,
        deviance,
        !dispersed ? Double.NaN : glm ? fit.number("dispersion") : deviance / df,
        has.containsKey("aic") ? parameters - fit.number("aic") / 2 : Double.NaN,
        shaped);
  }

  /** The table of these fits, with the test of each. */
  static ModelComparison table(
      List<FitSummary> fits, double[] df, double[] statistic, double dispersionDf, Run run) {
    boolean f = !Double.isNaN(dispersionDf);
    double[] p =
        DesignColumns.tabulate(
            df.length,
            k ->
                Double.isNaN(statistic[k])
                    ? Double.NaN
                    : f
                        ? WaldInference.upperF(statistic[k], df[k], dispersionDf, run)
                        : run.use(Family.class, "chi_square").of(df[k]).survival(statistic[k]));
    return new ModelComparison(
        f ? "f" : "chi-square",
        Table.of(
            Column.ofText("model", fits.stream().map(FitSummary::model).toArray(String[]::new)),
            column("parameters", fits, FitSummary::parameters),
            column("residual_df", fits, FitSummary::residualDf),
            column("deviance", fits, FitSummary::deviance),
            column("loglik", fits, FitSummary::loglik),
            column("aic", fits, fit -> 2 * (fit.parameters - fit.loglik)),
            column("bic", fits, fit -> Math.log(fit.rows) * fit.parameters - 2 * fit.loglik),
            Column.of("df", df),
            Column.of("statistic", statistic),
            Column.of("p_value", p)));
  }

  private static Column column(
      String name, List<FitSummary> fits, ToDoubleFunction<FitSummary> value) {
    return Column.of(name, fits.stream().mapToDouble(value).toArray());
  }
}
