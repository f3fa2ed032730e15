package org.aleator.em.mixture;

import org.aleator.api.Algorithm;
import org.aleator.api.em.ComponentLaw;
import org.osgi.service.component.annotations.Component;

/** The fixed laws Beta(j, k - j + 1), of which only the weights are fitted. */
@Component(service = ComponentLaw.class)
@Algorithm(
    name = "bernstein",
    summary = "The fixed laws Beta(j, k - j + 1), of which only the weights are fitted")
public final class BernsteinComponentLaw extends ScalarComponentLaw {
  /** For the framework. */
  public BernsteinComponentLaw() {
    super(ScalarEmission.Shape.BERNSTEIN);
  }
}
