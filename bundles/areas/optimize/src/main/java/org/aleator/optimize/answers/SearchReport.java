package org.aleator.optimize.answers;

import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/**
 * The answer of {@code optimize:search}. Its subject holds the space's own state, and a cost that
 * is negated under {@code --maximize}.
 */
public record SearchReport(
    double value,
    double[] state,
    long evaluations,
    @Detail double[] trace,
    @Unlisted Searcher.Found<double[]> subject,
    Verdict verdict)
    implements Outcome, Presentation<Searcher.Found<double[]>>, Tabulated, Illustrated {
  /**
   * Of a search whose objective was multiplied by the sign, with the state as the formula saw it.
   */
  public static SearchReport of(Searcher.Found<double[]> found, double[] state, int sign) {
    return new SearchReport(
        sign * found.cost() + 0.0,
        state,
        found.evaluations(),
        Vectors.scaled(sign, found.trace()),
        found,
        found.verdict());
  }

  @Override
  public Tables tables() {
    return Tables.none()
        .shown(
            "state",
            Table.of(Column.counting("position", 1, state.length), Column.of("state", state)))
        .detail("trace", () -> ExtraColumns.searchTrace(trace))
        .main("trace");
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.of("The best value so far", "stage", "value", List.of(Layers.line("", 0, trace))));
  }
}
