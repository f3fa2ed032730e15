/** Fits of a formula by least squares, with all its columns or a choice of them. */
@NullMarked
package org.aleator.regression.leastsquares;

import org.jspecify.annotations.NullMarked;
