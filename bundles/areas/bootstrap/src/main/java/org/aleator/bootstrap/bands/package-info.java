/** Confidence bands for the empirical distribution function. */
@NullMarked
package org.aleator.bootstrap.bands;

import org.jspecify.annotations.NullMarked;
