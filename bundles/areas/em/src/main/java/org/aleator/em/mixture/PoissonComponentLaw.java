package org.aleator.em.mixture;

import org.aleator.api.Algorithm;
import org.aleator.api.em.ComponentLaw;
import org.osgi.service.component.annotations.Component;

/** Poisson counts. */
@Component(service = ComponentLaw.class)
@Algorithm(name = "poisson", summary = "Poisson counts")
public final class PoissonComponentLaw extends ScalarComponentLaw {
  /** For the framework. */
  public PoissonComponentLaw() {
    super(ScalarEmission.Shape.POISSON);
  }
}
