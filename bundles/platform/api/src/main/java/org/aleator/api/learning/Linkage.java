package org.aleator.api.learning;

import org.aleator.api.Kind;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The distance between clusters, in the form of Lance and Williams's update. It must be reducible:
 * a union is never nearer to a third cluster than the nearer of its parts was.
 */
@ConsumerType
@Kind(name = "linkage", summary = "The distance between clusters", byDefault = "complete")
public interface Linkage {
  /**
   * From the union of a and b to c, given the three distances before the join and the three sizes.
   */
  double joined(double ac, double bc, double ab, double a, double b, double c);
}
