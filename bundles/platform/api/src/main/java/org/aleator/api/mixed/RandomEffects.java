package org.aleator.api.mixed;

import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;

/**
 * The random effects of one grouping.
 *
 * @param levels how many groups there are
 * @param sd the standard deviation of each term's effects
 * @param correlation the correlations of those terms, in the same order; NaN where one does not
 *     vary
 * @param effects the predicted effects: a column of the levels, and then one for each term
 */
public record RandomEffects(int levels, Point sd, Matrix correlation, @Detail Table effects) {}
