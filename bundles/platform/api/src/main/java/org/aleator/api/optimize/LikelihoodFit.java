package org.aleator.api.optimize;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/**
 * A fit by maximum likelihood.
 *
 * @param estimate the estimates
 * @param se their standard errors; none for a parameter that is at its bound or is not identified
 * @param intervals their confidence intervals
 * @param level the confidence level
 * @param loglik the greatest log-likelihood
 * @param aic Akaike's information criterion
 * @param bic Schwarz's
 * @param rows the sample size
 * @param vcov the covariance of the estimates
 * @param profiles the profile log-likelihood of each parameter, if it was asked for
 * @param progress how the negative log-likelihood was minimised
 * @param verdict whether it is a maximum
 */
public record LikelihoodFit(
    Point estimate,
    Map<String, Optional<Double>> se,
    Map<String, Optional<Interval>> intervals,
    double level,
    double loglik,
    double aic,
    double bic,
    int rows,
    @Detail Optional<Matrix> vcov,
    @Detail Optional<Map<String, ProfileCurve>> profiles,
    @Unlisted Progress progress,
    Verdict verdict)
    implements Outcome {
  /**
   * The profile log-likelihood of one parameter.
   *
   * @param at the parameter's values
   * @param loglik the greatest log-likelihood with it held at each
   */
  public record ProfileCurve(double[] at, double[] loglik) {}
}
