package org.aleator.api.regression;

import org.aleator.api.linalg.Matrix;

/**
 * A least-squares fit.
 *
 * @param coefficients one for each column; NaN for one that is a combination of those before it
 * @param kept the positions of the other columns
 * @param r the triangle with R'R = X'WX, over the kept columns
 * @param effects Q'y, whose squares are the sums of squares that the kept columns explain in turn
 * @param residuals the response less the fit, without the weights
 * @param condition an estimate of the condition number of the kept columns, each scaled to length 1
 */
public record LinearFit(
    double[] coefficients,
    int[] kept,
    Matrix r,
    double[] effects,
    double[] residuals,
    double condition) {}
