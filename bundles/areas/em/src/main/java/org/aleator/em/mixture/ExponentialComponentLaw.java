package org.aleator.em.mixture;

import org.aleator.api.Algorithm;
import org.aleator.api.em.ComponentLaw;
import org.osgi.service.component.annotations.Component;

/** Exponential waiting times. */
@Component(service = ComponentLaw.class)
@Algorithm(name = "exponential", summary = "Exponential waiting times")
public final class ExponentialComponentLaw extends ScalarComponentLaw {
  /** For the framework. */
  public ExponentialComponentLaw() {
    super(ScalarEmission.Shape.EXPONENTIAL);
  }
}
