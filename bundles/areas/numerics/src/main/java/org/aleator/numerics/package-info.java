/** Careful arithmetic. */
@NullMarked
package org.aleator.numerics;

import org.jspecify.annotations.NullMarked;
