package org.aleator.api.optimize;

import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;

/**
 * A log-likelihood to maximise.
 *
 * @param loss its negative, with the start and the bounds
 * @param rows the log-likelihood of each observation
 * @param information the expected information at a point, if it is known
 */
public record LikelihoodProblem(
    MinimizationProblem loss,
    VectorFunction rows,
    Optional<Function<double[], Matrix>> information) {}
