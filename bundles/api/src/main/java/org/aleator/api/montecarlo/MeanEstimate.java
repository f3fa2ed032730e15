package org.aleator.api.montecarlo;

import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A Monte Carlo estimate.
 *
 * @param estimate the estimate; null if it is undefined
 * @param se its standard error; null if it is undefined
 * @param interval a 95% interval for the mean; null if it is undefined
 * @param n the number of evaluations
 * @param verdict whether the estimate is valid
 */
public record MeanEstimate(
    @Nullable Double estimate,
    @Nullable Double se,
    @Nullable Interval interval,
    long n,
    Verdict verdict)
    implements Outcome {}
