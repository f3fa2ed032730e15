package org.aleator.api.learning;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates a probability density from a sample. */
@ConsumerType
@Kind(name = "density-estimator", summary = "Estimates a density", byDefault = "kernel")
public interface DensityEstimator {
  /** The density of a sample with a row for each point. */
  Density estimate(Matrix sample, Run run);

  /**
   * An estimate, valid until the job ends.
   *
   * @param parameters what was chosen or fitted, such as the bandwidth
   * @param at the density at a point; any thread may ask
   */
  record Density(Map<String, double[]> parameters, ToDoubleFunction<double[]> at) {}
}
