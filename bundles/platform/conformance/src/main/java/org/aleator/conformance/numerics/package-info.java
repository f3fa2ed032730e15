/** The checks of sums, moments, derivatives and interpolation. */
@NullMarked
package org.aleator.conformance.numerics;

import org.jspecify.annotations.NullMarked;
