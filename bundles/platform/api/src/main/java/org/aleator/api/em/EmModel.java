package org.aleator.api.em;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.osgi.annotation.versioning.ConsumerType;

/** A family of models that {@code em:run --model NAME} fits to a table. */
@ConsumerType
@Kind(name = "em-model", summary = "Supplies the E-step and M-step of a model")
public interface EmModel {
  /** The model of these data. */
  LatentModel of(Table data, Run run);

  /** A small simulated table that it can fit, for {@code algo:check}. */
  Table sample(Run run);
}
