/** Approximate Bayesian computation. */
@NullMarked
package org.aleator.montecarlo.abc;

import org.jspecify.annotations.NullMarked;
