package org.aleator.api.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * An additive fit, with the degrees of freedom and the standard deviation of each term, and its
 * centred value and its predictor in each row.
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
    @Unlisted Map<String, double[]> predictors,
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

  /** Each term through its partial residuals. */
  @Override
  public Optional<Figure> figure() {
    List<Panel> panels = new ArrayList<>();
    predictors.forEach(
        (name, x) ->
            panels.add(
                FitPanels.smooth(
                    String.format(Locale.ROOT, "%s, on %.1f df", name, df.get(name)),
                    FitPanels.predictor(name, x, values),
                    "partial residual",
                    Objects.requireNonNull(terms.get(name)),
                    values.residuals(),
                    Optional.empty())));
    return panels.isEmpty()
        ? RegressionFit.super.figure()
        : Optional.of(new Figure(Math.min(panels.size(), panels.size() > 4 ? 3 : 2), panels));
  }
}
