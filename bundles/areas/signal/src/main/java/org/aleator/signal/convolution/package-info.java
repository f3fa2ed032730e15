/** Convolutions. */
@NullMarked
package org.aleator.signal.convolution;

import org.jspecify.annotations.NullMarked;
