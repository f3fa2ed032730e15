package org.aleator.api.em;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.osgi.annotation.versioning.ConsumerType;

/** Applies a fitted mixture or hidden Markov model. */
@ConsumerType
@Kind(
    name = "latent-class-predictor",
    summary = "Classifies and simulates rows under a mixture or a hidden Markov model",
    byDefault = "exact")
public interface LatentClassPredictor {
  /** The classes of new rows. For a chain, the column that is given names each row's sequence. */
  ClassPredictions predict(LatentClassModel model, Table rows, Optional<Column> sequence, Run run);

  /** Draws n rows, which for a chain are one sequence. */
  Simulated simulate(LatentClassModel model, int n, Run run);

  /**
   * Simulated rows.
   *
   * @param rows the model's columns
   * @param classes the component or state of each row, from 1
   */
  record Simulated(Table rows, int[] classes) {}
}
