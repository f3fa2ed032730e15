package org.aleator.mixed.fitting;

import java.util.Optional;
import org.aleator.api.linalg.Matrix;

/**
 * What either kind of likelihood leaves.
 *
 * @param beta the estimable fixed effects, of the original columns
 * @param df the degrees of freedom of each; infinite if its test is normal
 * @param b the predicted effects, of the conditioned columns
 * @param sigma the standard deviation of normal errors, to which Lambda is relative
 */
record MixedEstimate(
    DevianceSearch search,
    int[] kept,
    double[] beta,
    Matrix vcov,
    double[] df,
    double[] b,
    Optional<Double> sigma,
    double[] fitted) {}
