package org.aleator.api.learning;

import java.util.Map;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.jspecify.annotations.Nullable;

/**
 * A summary of angles. Angles and arcs are in the unit of the data, and what is not unique is null.
 *
 * @param mean the extrinsic mean, which is also the von Mises location
 * @param meanSe its standard error under that law
 * @param resultantLength the length of the mean unit vector
 * @param variance 1 less that length
 * @param intrinsicMean the angle with the least mean squared arc to the data
 * @param intrinsicVariance that mean squared arc
 * @param kappa the von Mises concentration
 * @param rows how many angles there are
 * @param distances each {@code angle}, its {@code arc}, and its {@code chord} on the unit circle
 * @param estimates the mean with its interval, which is not wrapped round the circle
 * @param rowNumbers the number of each angle's row in the source
 */
public record CircularSummary(
    @Nullable Double mean,
    @Nullable Double meanSe,
    double resultantLength,
    double variance,
    @Nullable Double intrinsicMean,
    @Nullable Double intrinsicVariance,
    double kappa,
    int rows,
    @Detail Map<String, double[]> distances,
    @Unlisted Table estimates,
    @Unlisted Column rowNumbers)
    implements Tabulated {
  @Override
  public Tables tables() {
    return Tables.none()
        .shown("estimates", estimates)
        .detail(
            "rows",
            () ->
                Table.of(
                        distances.entrySet().stream()
                            .map(entry -> Column.of(entry.getKey(), entry.getValue()))
                            .toList())
                    .with(rowNumbers))
        .main("rows");
  }
}
