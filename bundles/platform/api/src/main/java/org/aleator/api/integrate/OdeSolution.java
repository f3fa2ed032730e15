package org.aleator.api.integrate;

import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * The states at the times that were asked for.
 *
 * @param states a row for each time; NaN from where the method gave up
 * @param steps those that were accepted
 * @param evaluations of the equations
 */
public record OdeSolution(Matrix states, long steps, long evaluations, Verdict verdict)
    implements Outcome {}
