package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionFit;

/** The options that every fit takes. */
public record FitOptions(
    @Option("The table") Table data,
    @Option("The model, as R writes it: y ~ x + factor(g)") String formula,
    @Option("A table to predict for") Optional<Table> newdata) {
  ModelSpecification model() {
    return ModelSpecification.of(data, formula);
  }

  ModelSpecification model(Optional<String> weights, double level) {
    return new ModelSpecification(data, formula, weights, level);
  }

  <F extends RegressionFit> FitAnswer<F> answer(F fit, Run run) {
    return answer(fit, model().level(), run);
  }

  <F extends RegressionFit> FitAnswer<F> answer(F fit, double level, Run run) {
    return new FitAnswer.Estimated<>(
        fit,
        newdata.map(table -> new PredictedRows(fit.values().model().predict(table, level, run))));
  }
}
