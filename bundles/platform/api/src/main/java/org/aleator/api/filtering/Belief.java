package org.aleator.api.filtering;

import org.aleator.api.linalg.Matrix;

/**
 * What is known of a vector at one step.
 *
 * @param mean the mean of each coordinate
 * @param covariance their covariance
 * @param mode the mode of each coordinate's own law
 * @param quantiles for each coordinate, the quantiles that were asked for
 * @param ess the effective sample size; infinite if there is no sample
 */
public record Belief(
    double[] mean, Matrix covariance, double[] mode, double[][] quantiles, double ess) {}
