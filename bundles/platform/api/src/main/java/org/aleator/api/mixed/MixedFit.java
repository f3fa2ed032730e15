package org.aleator.api.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.FittedValues;
import org.aleator.api.regression.RegressionFit;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A mixed fit. Its fitted values and predictions include the effects of the groups that it has
 * seen, and take those of any other as 0. Unless it is ok, its numbers are those at which the
 * search ended.
 *
 * @param coefficients the fixed effects. With normal errors their table has Satterthwaite's {@code
 *     df} for each.
 * @param aliased the columns that are combinations of earlier ones, if any are
 * @param groups the random effects, by grouping
 * @param sigma the standard deviation of normal errors
 * @param loglik the log of the likelihood, or of the restricted one
 * @param parameters how many it has
 * @param singular whether a variance is 0 or a correlation is complete
 * @param vcov the covariance of the estimable fixed effects
 */
public record MixedFit(
    @Inline CoefficientTable coefficients,
    Optional<List<String>> aliased,
    Map<String, RandomEffects> groups,
    Optional<Double> sigma,
    String family,
    String link,
    MixedProblem.Criterion criterion,
    double loglik,
    int parameters,
    double aic,
    double bic,
    boolean singular,
    int iterations,
    @Inline FittedValues values,
    @Detail Matrix vcov,
    Verdict verdict)
    implements RegressionFit {

  private record Variance(
      String group, String term, @Nullable Integer levels, double sd, double variance) {}

  private record Correlation(String group, String term, String with, double correlation) {}

  /**
   * The random effects of one grouping.
   *
   * @throws InputException if the model has none of that name
   */
  public RandomEffects group(String name) {
    return Optional.ofNullable(groups.get(name))
        .orElseThrow(() -> InputException.unknown("grouping", name, groups.keySet()));
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none().shown("estimates", coefficients.table()).main("estimates");
    if (groups.isEmpty()) {
      return tables;
    }
    if ((link.equals("logit") || link.equals("log")) && coefficients.terms().size() > 1) {
      tables =
          tables.shown(
              "ratios", coefficients.exponentiated(link.equals("logit") ? "odds_ratio" : "ratio"));
    }
    List<Variance> variances = new ArrayList<>();
    List<Correlation> correlations = new ArrayList<>();
    groups.forEach(
        (name, group) -> {
          List<String> terms = group.sd().names();
          double[] sd = group.sd().values();
          for (int i = 0; i < sd.length; i++) {
            variances.add(new Variance(name, terms.get(i), group.levels(), sd[i], sd[i] * sd[i]));
            for (int j = 0; j < i; j++) {
              correlations.add(
                  new Correlation(name, terms.get(i), terms.get(j), group.correlation().get(i, j)));
            }
          }
        });
    sigma.ifPresent(sd -> variances.add(new Variance("Residual", "", null, sd, sd * sd)));
    tables = tables.shown("variances", Table.ofRecords(variances));
    return (correlations.isEmpty()
            ? tables
            : tables.shown("correlations", Table.ofRecords(correlations)))
        .detail("effects", this::effects)
        .detail("rows", values::table)
        .main("rows");
  }

  private Table effects() {
    Map<String, Table> each = new LinkedHashMap<>();
    groups.forEach((name, group) -> each.put(name, group.effects()));
    return Table.stacked("group", each);
  }

  /** The residuals, and the predicted effects of each term in rising order. */
  @Override
  public Optional<Figure> figure() {
    if (!verdict.isOk()) {
      return Optional.empty();
    }
    List<Panel> panels = new ArrayList<>(RegressionFit.super.figure().orElseThrow().panels());
    groups.forEach(
        (name, group) ->
            group.effects().columns().stream()
                .skip(1)
                .forEach(
                    term ->
                        panels.add(
                            Panel.of(
                                "Effects of " + name,
                                "rank",
                                term.name(),
                                Layer.of(Mark.LINE, "", -1, new double[] {1, group.levels()}, 0, 0),
                                Layer.of(
                                    Mark.POINTS,
                                    "",
                                    0,
                                    Layers.counting(group.levels()),
                                    Arrays.stream(term.numbers()).sorted().toArray())))));
    return Optional.of(Figure.stacked(panels));
  }
}
