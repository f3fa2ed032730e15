/** Quadrature and cubature. */
@NullMarked
package org.aleator.integrate;

import org.jspecify.annotations.NullMarked;
