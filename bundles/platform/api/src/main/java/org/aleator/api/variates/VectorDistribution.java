package org.aleator.api.variates;

import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/** The law of a vector, or of a matrix taken by rows. Immutable. */
@ConsumerType
public interface VectorDistribution extends Law {
  /** The number of coordinates. */
  int dimension();

  /** The logarithm of the density, or of the mass if the law is discrete. */
  double logDensity(double[] x);

  /** The mean. */
  double[] mean();

  /** Makes count draws; coordinate j of draw i goes to {@code out[j][i]}. */
  void draw(RandomStream stream, double[][] out, int count);
}
