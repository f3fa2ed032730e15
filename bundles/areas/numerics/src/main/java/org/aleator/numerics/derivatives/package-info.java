/** Derivatives, exact and by differences. */
@NullMarked
package org.aleator.numerics.derivatives;

import org.jspecify.annotations.NullMarked;
