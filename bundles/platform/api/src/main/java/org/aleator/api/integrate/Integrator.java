package org.aleator.api.integrate;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Integrates in one dimension. */
@ConsumerType
@Kind(
    name = "integrator",
    summary = "Integrates a function of one variable",
    byDefault = "gauss-kronrod")
public interface Integrator {
  /** The value; or the best estimate, with the reason why it cannot be trusted. */
  IntegralValue integrate(Integral integral, Run run);
}
