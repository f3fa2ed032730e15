package org.aleator.api.bootstrap;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Puts a band round the empirical distribution function that holds all of the true one at once. */
@ConsumerType
@Kind(
    name = "ecdf-band",
    summary = "Gives the empirical distribution function a confidence band",
    byDefault = "bootstrap")
public interface EcdfBand {
  /**
   * The function of a sample that has no missing value, with its band.
   *
   * @param level the confidence level, such as 0.95
   * @param replicates the number of resamples, for a method that takes any
   */
  EmpiricalCdf estimate(double[] sample, double level, int replicates, Run run);
}
