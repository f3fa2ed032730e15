/** Discrete Fourier transforms. */
@NullMarked
package org.aleator.signal.fourier;

import org.jspecify.annotations.NullMarked;
