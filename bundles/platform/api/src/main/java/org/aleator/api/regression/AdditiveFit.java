package org.aleator.api.regression;

import java.util.Map;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * An additive fit, with the degrees of freedom and the standard deviation of each term, and its
 * centred value in each row.
 */
public record AdditiveFit(
    double intercept,
    Point df,
    Point sd,
    double rss,
    @Nullable Double sigma,
    int iterations,
    @Inline FittedValues values,
    @Detail Map<String, double[]> terms,
    Verdict verdict)
    implements RegressionFit {
  @Override
  public Tables tables() {
    return Tables.none()
        .shown(
            "terms",
            Table.of(
                Column.ofValues("term", df.names()),
                Column.of("df", df.values()),
                Column.of("sd", sd.values())))
        .detail("rows", () -> values.table().beside(FitTables.columns(terms)))
        .main("rows");
  }
}
