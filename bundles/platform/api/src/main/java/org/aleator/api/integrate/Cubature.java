package org.aleator.api.integrate;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Integrates in several dimensions. */
@ConsumerType
@Kind(
    name = "cubature",
    summary = "Integrates a function of several variables",
    byDefault = "iterated")
public interface Cubature {
  /** The value; or the best estimate, with the reason why it cannot be trusted. */
  IntegralValue integrate(MultipleIntegral integral, Run run);
}
