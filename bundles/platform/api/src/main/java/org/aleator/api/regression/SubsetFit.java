package org.aleator.api.regression;

import java.util.List;
import org.aleator.api.data.Table;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;

/** The fit of the chosen columns. Its standard errors make no allowance for the selection. */
public record SubsetFit(
    @Inline CoefficientTable coefficients,
    List<String> selected,
    double rss,
    double aic,
    double bic,
    List<Candidate> subsets,
    @Inline FittedValues values)
    implements RegressionFit {
  /**
   * The best subset of one size. The criteria are those of least squares, as R's AIC and BIC have
   * them.
   */
  public record Candidate(int size, double rss, double aic, double bic, String columns) {}

  @Override
  public Tables tables() {
    return FitTables.estimates(coefficients)
        .shown("subsets", Table.ofRecords(subsets))
        .summary("selected", String.join(", ", selected))
        .detail("rows", values::table);
  }
}
