package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.result.Detail;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.reweighted.Link;

/**
 * What every fit ends with: the rows used and left out, the predictions, and the model that makes
 * more.
 */
public record Fitted(
    int rows,
    int omitted,
    Optional<Predictions> predicted,
    @Detail double[] fitted,
    @Detail double[] residuals,
    @Detail StoredFit model) {
  static Fitted of(Inputs inputs, ModelFrame design, double[] fitted, StoredFit model, Run run) {
    return new Fitted(
        design.used(),
        design.omitted(),
        inputs.predict(model, 0.95, run),
        fitted,
        Vectors.plus(design.y(), -1, fitted),
        model);
  }

  static Fitted linear(
      Inputs inputs, ModelFrame design, Link link, double[] coefficients, Run run) {
    double[] eta =
        Vectors.plus(
            design.x().offset(),
            1,
            DesignColumns.times(design.x().columns(), coefficients, design.y().length, run));
    return of(
        inputs,
        design,
        Arrays.stream(eta).map(link.functions(run).mean()).toArray(),
        StoredFit.linear(design, link, coefficients),
        run);
  }
}
