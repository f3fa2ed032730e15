package org.aleator.api.optimize;

import java.util.List;
import org.aleator.api.result.Detail;

/**
 * The work of an iteration, and its course. Iterates are kept up to a total of a million numbers.
 *
 * @param iterations the steps taken
 * @param evaluations the points at which the function was evaluated, with or without its
 *     derivatives
 * @param iterates the first iterates, from the start on, each followed by its value or residual
 */
public record Progress(int iterations, long evaluations, @Detail List<double[]> iterates) {}
