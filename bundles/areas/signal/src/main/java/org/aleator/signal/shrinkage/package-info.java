/** Denoising and compression, by shrinking or dropping the coefficients of a signal. */
@NullMarked
package org.aleator.signal.shrinkage;

import org.jspecify.annotations.NullMarked;
