package org.aleator.api.numerical;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ProviderType;

/** The shared numerical steps, for the authors of methods. */
@ProviderType
@Kind(
    name = "numerical-layer",
    summary = "Conditions columns, turns curvature into a covariance, and judges an optimum",
    byDefault = "standard")
public interface NumericalLayer {
  /**
   * Scales the columns by their weighted moments. Center them only for a model that has an
   * intercept to take up the shift, or one that a shift does not change.
   */
  ConditionedColumns condition(double[][] columns, double[] weights, boolean center, Run run);

  /**
   * The observed information at the minimum of minus a log-likelihood. It uses the function's own
   * derivatives where it has them, and otherwise differences whose steps are fitted at the point.
   * Empty unless the information is positive definite.
   */
  Optional<Information> information(MultivariateFunction loss, double[] minimum);

  /** Factors a small symmetric matrix. Empty unless it is positive definite, in any units. */
  Optional<Information> information(Matrix matrix);

  /**
   * Whether the point is a minimum of the problem, judged by the objective's values around it.
   *
   * @param accuracy the relative distance within which a lower point does not count
   */
  Verdict judge(MinimizationProblem problem, double[] point, double accuracy, Run run);

  /** log gamma(x + step) - log gamma(x), without the cancellation of a huge x. */
  double logGammaDifference(double x, double step);

  /** digamma(x + step) - digamma(x), likewise. */
  double digammaDifference(double x, double step);

  /** trigamma(x + step) - trigamma(x), likewise. */
  double trigammaDifference(double x, double step);
}
