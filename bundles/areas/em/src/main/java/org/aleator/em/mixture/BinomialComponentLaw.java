package org.aleator.em.mixture;

import org.aleator.api.Algorithm;
import org.aleator.api.em.ComponentLaw;
import org.osgi.service.component.annotations.Component;

/** Successes in a fixed number of trials. */
@Component(service = ComponentLaw.class)
@Algorithm(name = "binomial", summary = "Successes in a fixed number of trials")
public final class BinomialComponentLaw extends ScalarComponentLaw {
  /** For the framework. */
  public BinomialComponentLaw() {
    super(ScalarEmission.Shape.BINOMIAL);
  }
}
