package org.aleator.learning.cluster;

import org.aleator.api.Algorithm;
import org.aleator.api.learning.Linkage;
import org.osgi.service.component.annotations.Component;

/** The rise in the sum of squares, as R's ward.D2 measures it. */
@Component
@Algorithm(name = "ward", summary = "The rise in the sum of squares, as R's ward.D2 measures it")
public final class WardLinkage implements Linkage {
  @Override
  public double joined(double ac, double bc, double ab, double a, double b, double c) {
    return Math.sqrt(((a + c) * ac * ac + (b + c) * bc * bc - c * ab * ab) / (a + b + c));
  }
}
