package org.aleator.api.regression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Shown;
import org.aleator.api.result.Tables;
import org.jspecify.annotations.Nullable;

/**
 * A linear fit, as R's summary and anova give it. What the data leave undefined is null. The
 * covariance is that of the estimable coefficients. With sandwich errors, {@code f} is Wald's test
 * with them, and the ANOVA stays that of a constant variance.
 */
public record LeastSquaresFit(
    @Inline CoefficientTable coefficients,
    Optional<List<String>> aliased,
    Optional<StandardErrors.Method> seMethod,
    Optional<Integer> clusters,
    @Nullable Double sigma,
    int df,
    double rss,
    @Nullable Double rSquared,
    @Nullable Double adjustedRSquared,
    @Nullable Double f,
    @Nullable Double fPValue,
    double aic,
    double bic,
    Anova anova,
    @Inline FittedValues values,
    @Detail double[] leverage,
    @Detail Matrix vcov)
    implements RegressionFit {
  /**
   * Sequential sums of squares.
   *
   * @param table a row for each term and then one for the residuals, with the columns {@code term},
   *     {@code df}, {@code sum_sq}, {@code mean_sq}, {@code f} and {@code p_value}
   */
  public record Anova(Table table) implements Shown {
    @Override
    public Object shown() {
      Map<String, @Nullable Long> df = new LinkedHashMap<>();
      FitTables.byTerm(table, "df")
          .forEach((term, count) -> df.put(term, count == null ? null : Math.round(count)));
      Map<String, Object> fields = new LinkedHashMap<>(Map.of("df", df));
      List.of("sum_sq", "mean_sq", "f", "p_value")
          .forEach(column -> fields.put(column, FitTables.byTerm(table, column)));
      return fields;
    }
  }

  @Override
  public Tables tables() {
    return FitTables.estimates(coefficients, aliased)
        .shown("anova", anova.table())
        .detail("covariance", () -> FitTables.covariance(coefficients, vcov))
        .detail("rows", () -> values.table().with(Column.of("leverage", leverage)));
  }
}
