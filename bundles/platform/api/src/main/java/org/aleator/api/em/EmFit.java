package org.aleator.api.em;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The maximum that EM found.
 *
 * @param estimate the free parameters; none if the data admit no estimate
 * @param se their standard errors, if they were asked for; null for a parameter that has none
 * @param loglik the log-likelihood, if the model gives it
 * @param iterations the number of iterations
 * @param trace the log-likelihood at the start and after each iteration
 * @param vcov the covariance of the estimate, with zeros for a parameter that has no error
 * @param estimates the table of {@link org.aleator.api.result.Estimates}, with Wald's intervals
 * @param verdict whether the iteration converged
 */
public record EmFit(
    Point estimate,
    Optional<Map<String, @Nullable Double>> se,
    Optional<Double> loglik,
    int iterations,
    @Detail double[] trace,
    @Detail Optional<Matrix> vcov,
    @Unlisted Table estimates,
    Verdict verdict)
    implements Outcome {
  /** The fit of data that admit no estimate. */
  public static EmFit undefined(String reason) {
    return new EmFit(
        Point.of(List.of()),
        Optional.empty(),
        Optional.empty(),
        0,
        new double[0],
        Optional.empty(),
        Estimates.of(List.of()).table(),
        Verdict.undefined(reason));
  }
}
