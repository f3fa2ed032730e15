package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;

/**
 * A model of a table, from which every fit by formula starts.
 *
 * @param data the table; rows with a missing value in a column that the model reads are left out
 * @param formula the model, as R writes it: {@code y ~ x + factor(g)}
 * @param weights a column, or a formula of columns; a fit that cannot use them refuses them
 * @param level the level of the coefficients' intervals
 * @param errors how standard errors are found; only linear and generalised linear fits have a
 *     choice
 */
public record ModelSpecification(
    Table data, String formula, Optional<String> weights, double level, StandardErrors errors) {
  /** Checks the level. */
  public ModelSpecification {
    if (!(level > 0 && level < 1)) {
      throw new InputException("The level must lie between 0 and 1, and is " + level + ".");
    }
  }

  /** With the model's own standard errors. */
  public ModelSpecification(Table data, String formula, Optional<String> weights, double level) {
    this(data, formula, weights, level, StandardErrors.MODEL);
  }

  /** Without weights, and with intervals at 95%. */
  public static ModelSpecification of(Table data, String formula) {
    return new ModelSpecification(data, formula, Optional.empty(), 0.95);
  }

  /** With another formula. */
  public ModelSpecification withFormula(String text) {
    return new ModelSpecification(data, text, weights, level, errors);
  }

  /** With these weights. */
  public ModelSpecification withWeights(String expression) {
    return new ModelSpecification(data, formula, Optional.of(expression), level, errors);
  }

  /** With intervals at this level. */
  public ModelSpecification withLevel(double share) {
    return new ModelSpecification(data, formula, weights, share, errors);
  }

  /** With these standard errors. */
  public ModelSpecification withErrors(StandardErrors estimator) {
    return new ModelSpecification(data, formula, weights, level, estimator);
  }
}
