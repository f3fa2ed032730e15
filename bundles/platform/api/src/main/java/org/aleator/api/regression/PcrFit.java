package org.aleator.api.regression;

import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;

/**
 * The fit on k principal components, with each component's share of the columns' variance, and the
 * cross-validated error for each number of them if that chose k.
 */
public record PcrFit(
    @Inline CoefficientTable coefficients,
    int k,
    double[] shares,
    Optional<double[]> cvError,
    @Inline FittedValues values)
    implements RegressionFit {
  @Override
  public Tables tables() {
    double[] errors = cvError.orElse(new double[0]);
    return FitTables.estimates(coefficients)
        .shown(
            "components",
            Table.of(
                Column.counting("component", 1, shares.length),
                Column.of("share", shares),
                Column.of(
                    "cv_error",
                    IntStream.range(0, shares.length)
                        .mapToDouble(j -> j < errors.length ? errors[j] : Double.NaN)
                        .toArray())))
        .detail("rows", values::table);
  }
}
