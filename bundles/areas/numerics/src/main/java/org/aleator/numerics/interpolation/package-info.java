/** Curves through points. */
@NullMarked
package org.aleator.numerics.interpolation;

import org.jspecify.annotations.NullMarked;
