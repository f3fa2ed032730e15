package org.aleator.learning.cluster;

import org.aleator.api.Algorithm;
import org.aleator.api.learning.Linkage;
import org.osgi.service.component.annotations.Component;

/** The mean distance between members. */
@Component
@Algorithm(name = "average", summary = "The mean distance between members")
public final class AverageLinkage implements Linkage {
  @Override
  public double joined(double ac, double bc, double ab, double a, double b, double c) {
    return (a * ac + b * bc) / (a + b);
  }
}
