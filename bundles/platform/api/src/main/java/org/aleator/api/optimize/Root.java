package org.aleator.api.optimize;

import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * Where a root finder ended.
 *
 * @param x the root
 * @param residual the largest absolute value of the equations there
 * @param progress how it got there
 * @param verdict whether it is a root
 */
public record Root(double[] x, double residual, Progress progress, Verdict verdict)
    implements Outcome {}
