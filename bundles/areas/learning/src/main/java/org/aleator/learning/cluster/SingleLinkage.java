package org.aleator.learning.cluster;

import org.aleator.api.Algorithm;
import org.aleator.api.learning.Linkage;
import org.osgi.service.component.annotations.Component;

/** The distance between the nearest members. */
@Component
@Algorithm(name = "single", summary = "The distance between the nearest members")
public final class SingleLinkage implements Linkage {
  @Override
  public double joined(double ac, double bc, double ab, double a, double b, double c) {
    return Math.min(ac, bc);
  }
}
