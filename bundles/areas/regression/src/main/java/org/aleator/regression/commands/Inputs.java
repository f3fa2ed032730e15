package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.regression.design.ModelFrame;

/** The options that every fit takes. */
public record Inputs(
    @Option("The table") Table data,
    @Option("The model, as R writes it: y ~ x + factor(g)") String formula,
    @Option("A table to predict for") Optional<Table> newdata) {
  ModelFrame design(Optional<String> weights, Run run) {
    return ModelFrame.of(data, formula, weights, List.of(), run);
  }

  /** For a fit that has no use for an offset or a categorical response. */
  ModelFrame plain(Run run) {
    ModelFrame design = design(Optional.empty(), run);
    if (!Arrays.equals(design.problem().response(), design.y())
        || design.x().slopes().length == 0) {
      throw new InputException(
          "This fit needs at least one term besides the intercept, and takes no offset.");
    }
    return design;
  }

  Optional<Predictions> predict(StoredFit fit, double level, Run run) {
    return newdata.map(table -> fit.predict(table, level, run));
  }
}
