package org.aleator.api.regression;

import java.util.Map;
import org.aleator.api.data.Column;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;

/**
 * The maximal correlation. The fit and its predictions are of the transformed response, theta,
 * which has variance 1.
 */
public record AceFit(
    double correlation,
    double rSquared,
    int iterations,
    @Inline FittedValues values,
    @Detail double[] theta,
    @Detail Map<String, double[]> terms,
    Verdict verdict)
    implements RegressionFit {
  @Override
  public Tables tables() {
    return Tables.none()
        .detail(
            "rows",
            () -> values.table().with(Column.of("theta", theta)).beside(FitTables.columns(terms)))
        .main("rows");
  }
}
