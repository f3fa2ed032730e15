/** The Kalman filter and its kin, which keep a mean and a covariance. */
@NullMarked
package org.aleator.filtering.gaussian;

import org.jspecify.annotations.NullMarked;
