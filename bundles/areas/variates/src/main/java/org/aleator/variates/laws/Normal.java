package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.StandardLaw;
import org.aleator.variates.standard.StandardNormalLaw;
import org.osgi.service.component.annotations.Component;

/** The bell curve. */
@Component
@Algorithm(name = "normal", summary = "The bell curve: normal(mean, sd)")
public final class Normal extends LocationScale implements Family {
  /** The family. */
  public Normal() {
    super("std_normal_lpdf((x - mean) / sd) - log(sd)", real("mean"), positive("sd"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return StandardNormalLaw.LAW;
  }
}
