package org.aleator.api.regression;

import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The part of a fit that predicts. It is immutable, any thread may use it, and it holds none of the
 * data. A saved result holds its fields as {@code model}.
 */
@ConsumerType
public interface FittedModel {
  /**
   * A row for each new row, with the columns {@code row} and {@code prediction}, which is missing
   * where an input is. Where the fit gives them, {@code se}, {@code lower} and {@code upper} are
   * those of the mean, and {@code prediction_lower} and {@code prediction_upper} bound a new
   * response.
   */
  Table predict(Table newdata, double level, Run run);

  /**
   * The prediction for one row, without a job; NaN if an input is null or NaN. {@link DesignRecipe}
   * says what a row may hold.
   *
   * @throws InputException if the row lacks a column, or has a level that the fit has not seen
   */
  double predict(Map<String, ?> row);

  /**
   * The model of a result that was kept or saved, by the {@link FittedModelReader} of its kind.
   *
   * @throws InputException if the result is not a valid fit
   */
  static FittedModel read(Fields result, Run run) {
    if (!"ok".equals(result.asMap().getOrDefault("status", "ok"))) {
      throw new InputException(
          "That fit has the status " + result.get("status") + ", so it cannot predict.");
    }
    if (!(result.asMap().get("model") instanceof Fields model)
        || !(model.asMap().get("design") instanceof Fields)) {
      throw new InputException(
          "--fit is not a regression fit with its model. Save one with --out FILE.json; what --json prints leaves the model out.");
    }
    String kind = String.valueOf(model.get("kind"));
    boolean shared = List.of("least-squares", "nonlinear", "additive").contains(kind);
    if (!shared && !run.has(FittedModelReader.class, kind)) {
      throw new InputException(
          "The stored fit is damaged, or needs a plugin: nothing reads its kind, \""
              + kind
              + "\".");
    }
    return run.use(FittedModelReader.class, shared ? "linear" : kind).read(model, run);
  }
}
