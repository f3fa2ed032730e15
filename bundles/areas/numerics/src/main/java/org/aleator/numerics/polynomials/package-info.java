/** The values and roots of polynomials. */
@NullMarked
package org.aleator.numerics.polynomials;

import org.jspecify.annotations.NullMarked;
