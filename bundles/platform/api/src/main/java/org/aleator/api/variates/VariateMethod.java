package org.aleator.api.variates;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to turn uniform values into draws from a target. */
@ConsumerType
@Kind(
    name = "variate-method",
    summary = "Draws from a distribution or a density",
    byDefault = "auto")
public interface VariateMethod {
  /**
   * Does the set-up for a target.
   *
   * @throws InputException with the reason, if the method does not suit it
   */
  Variates prepare(Target target, Run run);

  /** Whether the draws have exactly the target's law, rounding apart. */
  default boolean isExact() {
    return true;
  }
}
