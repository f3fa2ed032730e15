package org.aleator.regression.inference;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.FittedValues;
import org.aleator.api.regression.Link;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;

/** Makes the fitted values and residuals of a model frame. */
public final class RowFits {
  private RowFits() {}

  /** With residuals that are known already. */
  public static FittedValues of(
      ModelFrame design,
      double[] fitted,
      double[] residuals,
      FittedModel model,
      Optional<double[]> devianceResiduals) {
    return new FittedValues(
        design.used(),
        design.omitted(),
        fitted,
        residuals,
        model,
        design.table(),
        design.weights(),
        devianceResiduals);
  }

  /** With the response less the fit as residuals. */
  public static FittedValues of(ModelFrame design, double[] fitted, FittedModel model) {
    return of(design, fitted, Vectors.plus(design.y(), -1, fitted), model, Optional.empty());
  }

  /** Those of a linear predictor. */
  public static FittedValues linear(
      ModelFrame design, Named<Link> link, double[] coefficients, Run run) {
    double[] eta =
        Vectors.plus(
            design.x().offset(),
            1,
            DesignColumns.times(design.x().columns(), coefficients, design.y().length, run));
    return of(
        design,
        Arrays.stream(eta).map(link.algorithm()::mean).toArray(),
        StoredFit.of("linear", design.recipe(), link, Map.of("coefficients", coefficients), run));
  }

  /** Those of a fit that has no estimate. */
  public static FittedValues none(ModelFrame design) {
    return of(design, DesignColumns.filled(design.y().length, Double.NaN), new NoEstimate());
  }

  private record NoEstimate() implements FittedModel {
    @Override
    public Table predict(Table newdata, double level, Run run) {
      throw refusal();
    }

    @Override
    public double predict(Map<String, ?> row) {
      throw refusal();
    }

    private static InputException refusal() {
      return new InputException("That fit has no estimate, so it cannot predict.");
    }
  }
}
