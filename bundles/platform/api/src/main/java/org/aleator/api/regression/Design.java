package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.data.Table;

/**
 * A formula applied to a table. Nobody may write to the arrays.
 *
 * @param data the rows that have no missing value, which know their numbers in the source
 * @param x the right side
 * @param response of two levels the second is 1, and cbind(successes, failures) is a proportion
 * @param weights the weights, times the trials of a proportion
 * @param trials for a response that was cbind() or a factor: the trials of each row
 * @param omitted how many rows were left out
 * @param recipe makes the same columns from new rows
 */
public record Design(
    Table data,
    ModelMatrix x,
    double[] response,
    double[] weights,
    Optional<double[]> trials,
    int omitted,
    DesignRecipe recipe) {}
