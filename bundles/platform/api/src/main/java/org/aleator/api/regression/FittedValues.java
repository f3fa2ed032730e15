package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Unlisted;

/**
 * What a fit says of the rows that it was made from. Nobody may write to the arrays.
 *
 * @param rows how many rows have weight
 * @param omitted how many were left out for a missing value
 * @param fitted the fitted mean of each row of the data
 * @param residuals the response less the fitted mean
 * @param model what predicts for new rows
 * @param data the rows that were not left out, which know their numbers in the source
 * @param priorWeights the weight that each was given
 * @param devianceResiduals for a fit of a family: the signed root of each row's deviance
 */
public record FittedValues(
    int rows,
    int omitted,
    @Detail double[] fitted,
    @Detail double[] residuals,
    @Detail FittedModel model,
    @Unlisted Table data,
    @Unlisted double[] priorWeights,
    @Unlisted Optional<double[]> devianceResiduals) {
  /**
   * The part {@code rows}: {@code fitted}, {@code row} and {@code residual}. Where that is the
   * deviance residual, the plain one follows as {@code response_residual}.
   */
  public Table table() {
    Table table =
        Table.of(
            Column.of("fitted", fitted),
            data.rowNumbers(),
            Column.of("residual", devianceResiduals.orElse(residuals)));
    return devianceResiduals.isEmpty()
        ? table
        : table.with(Column.of("response_residual", residuals));
  }
}
