package org.aleator.api.regression;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ProviderType;

/** A model fitted to a table. Its main table is {@code rows}. */
@ProviderType
public interface RegressionFit extends Outcome, Tabulated, Illustrated {
  /** The fitted values, the residuals, and the model that predicts. */
  FittedValues values();

  @Override
  default Verdict verdict() {
    return Verdict.OK;
  }

  /**
   * The table of {@link FittedModel#predict}.
   *
   * @throws InputException if the fit is not ok
   */
  default Table predict(Table newdata, double level, Run run) {
    return model().predict(newdata, level, run);
  }

  /**
   * The prediction for one row, on the scale of the response. It needs no job, and any thread may
   * ask.
   *
   * @throws InputException if the fit is not ok, the row lacks a column, or it has a new level
   */
  default double predict(Map<String, ?> row) {
    return model().predict(row);
  }

  /**
   * The part that predicts. Keep it in place of the fit to let go of the data.
   *
   * @throws InputException if the fit is not ok
   */
  default FittedModel model() {
    if (!verdict().isOk()) {
      throw new InputException(
          "That fit has the status " + verdict().status() + ", so it cannot predict.");
    }
    return values().model();
  }

  /** The residuals against the fitted values. */
  @Override
  default Optional<Figure> figure() {
    return Optional.of(Figure.stacked(List.of(FitPanels.residuals(values()))));
  }
}
