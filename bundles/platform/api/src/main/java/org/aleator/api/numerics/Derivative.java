package org.aleator.api.numerics;

import java.util.Optional;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/** A derivative. A difference quotient also has an estimate of its error, and its step. */
public record Derivative(
    double value, Optional<Double> error, Optional<Double> step, int evaluations, Verdict verdict)
    implements Outcome {}
