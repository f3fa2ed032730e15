/** Whole series: filtering, smoothing, forecasting, simulating and fitting. */
@NullMarked
package org.aleator.filtering.series;

import org.jspecify.annotations.NullMarked;
