package org.aleator.api.regression;

import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Compares and examines finished fits. It takes each as its fields, so that a saved result serves
 * as well as {@code Fields.of(fit)}.
 */
@ProviderType
@Kind(
    name = "regression-diagnostics",
    summary = "Compares fits, drops terms and measures influence",
    byDefault = "standard")
public interface RegressionDiagnostics {
  /**
   * Tests each fit against the one before.
   *
   * @throws InputException if they are fits of different rows, or their likelihoods do not compare
   */
  ModelComparison compare(List<Fields> fits, Run run);

  /**
   * Tests a linear or generalised linear fit against itself without each term that no interaction
   * holds. The data must be those of the fit.
   */
  ModelComparison drop(Fields fit, Table data, Run run);

  /** The influence of each row on a linear or generalised linear fit of these data. */
  Influence influence(Fields fit, Table data, Run run);
}
