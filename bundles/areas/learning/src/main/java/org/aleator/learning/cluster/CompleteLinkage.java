package org.aleator.learning.cluster;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.learning.Linkage;
import org.osgi.service.component.annotations.Component;

/** The distance between the farthest members. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "complete", summary = "The distance between the farthest members")
public final class CompleteLinkage implements Linkage {
  @Override
  public double joined(double ac, double bc, double ab, double a, double b, double c) {
    return Math.max(ac, bc);
  }
}
