package org.aleator.api.regression;

import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/** The coefficients at which an iteration ended, and whether they solve its problem. */
public record Estimate(double[] coefficients, int iterations, Verdict verdict) implements Outcome {}
