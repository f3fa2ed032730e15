/** Nonlinear least squares. */
@NullMarked
package org.aleator.regression.nonlinear;

import org.jspecify.annotations.NullMarked;
