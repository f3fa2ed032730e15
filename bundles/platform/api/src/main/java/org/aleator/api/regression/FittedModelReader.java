package org.aleator.api.regression;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads saved models of one kind, so that {@code regression:predict} and {@link FittedModel#read}
 * serve a plugin's fits too. Its name is the field {@code kind} of the saved {@code model}, which
 * also has a {@link DesignRecipe} as its {@code design}.
 */
@ConsumerType
@Kind(name = "fitted-model", summary = "Reads a saved fit", byDefault = "linear")
public interface FittedModelReader {
  /**
   * The model that was saved as these fields.
   *
   * @throws InputException if they are damaged, or of a later format
   */
  FittedModel read(Fields model, Run run);
}
