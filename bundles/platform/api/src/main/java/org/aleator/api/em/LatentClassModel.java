package org.aleator.api.em;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/**
 * A mixture or a hidden Markov model with known parameters. It is plain data, so it outlives the
 * job that fitted it.
 *
 * @param format the version of this form, as results store it
 * @param family the law of the components
 * @param columns the columns that it describes
 * @param levels the symbols of a categorical family
 * @param initial the weights, or the law of the first state
 * @param transition by rows; empty for a mixture
 * @param laws the numbers of each component, one after another
 */
public record LatentClassModel(
    int format,
    String family,
    List<String> columns,
    List<String> levels,
    double[] initial,
    double[] transition,
    double[] laws) {
  private static final int FORMAT = 1;

  /** In the present format. */
  public LatentClassModel(
      String family,
      List<String> columns,
      List<String> levels,
      double[] initial,
      double[] transition,
      double[] laws) {
    this(FORMAT, family, columns, levels, initial, transition, laws);
  }

  /**
   * The model in a result of {@code em:mixture} or {@code em:hmm}, whether held or saved.
   *
   * @throws InputException if it holds none
   */
  public static LatentClassModel of(Fields result) {
    if (!(result.asMap().get("model") instanceof Fields model)
        || !model.asMap().containsKey("laws")) {
      throw new InputException(
          "--fit is not a result of em:mixture or em:hmm with its model. Save one with --out FILE.json.");
    }
    if (model.number("format") != FORMAT) {
      throw new InputException(
          "That fit has the format " + model.get("format") + ", which needs a later release.");
    }
    return new LatentClassModel(
        FORMAT,
        String.valueOf(model.get("family")),
        words(model.get("columns")),
        words(model.get("levels")),
        model.numbers("initial"),
        model.numbers("transition"),
        model.numbers("laws"));
  }

  private static List<String> words(@Nullable Object value) {
    return value instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }

  /** The classes of new rows, which for a chain are one sequence. */
  public ClassPredictions predict(Table rows, Run run) {
    return run.use(LatentClassPredictor.class).predict(this, rows, Optional.empty(), run);
  }
}
