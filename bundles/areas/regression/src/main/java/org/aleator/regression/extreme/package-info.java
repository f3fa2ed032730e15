/** Fits that a few rows determine: quantiles, envelopes, minimax and least median. */
@NullMarked
package org.aleator.regression.extreme;

import org.jspecify.annotations.NullMarked;
