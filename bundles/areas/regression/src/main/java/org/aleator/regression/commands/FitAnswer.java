package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.RegressionFit;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/** A fit as a command returns it. */
public sealed interface FitAnswer<F extends RegressionFit>
    extends Presentation<F>, Outcome, Tabulated, Illustrated {
  @Override
  default Verdict verdict() {
    return subject().verdict();
  }

  @Override
  default Tables tables() {
    return subject().tables();
  }

  @Override
  default Optional<Figure> figure() {
    return subject().figure();
  }

  /**
   * A fit, with its predictions for any new data. They are then its rows, and the data's own rows
   * are the part {@code fitted}.
   */
  record Estimated<F extends RegressionFit>(@Inline F subject, Optional<PredictedRows> predicted)
      implements FitAnswer<F> {
    @Override
    public Tables tables() {
      Tables own = subject.tables();
      return predicted
          .map(rows -> own.shown("rows", rows.table()).detail("fitted", () -> own.get("rows")))
          .orElse(own);
    }
  }

  /** What is left to show of a fit that has no estimate. */
  record Unfinished<F extends RegressionFit>(
      @Inline CoefficientTable coefficients,
      int iterations,
      int rows,
      int omitted,
      @Unlisted F subject)
      implements FitAnswer<F> {
    Unfinished(CoefficientTable coefficients, int iterations, F fit) {
      this(coefficients, iterations, fit.values().rows(), fit.values().omitted(), fit);
    }

    @Override
    public Optional<Figure> figure() {
      return Optional.empty();
    }
  }
}
