/** Walsh-Hadamard transforms. */
@NullMarked
package org.aleator.signal.walsh;

import org.jspecify.annotations.NullMarked;
