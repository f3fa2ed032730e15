/** Determinants and traces, exact and estimated. */
@NullMarked
package org.aleator.linalg.invariants;

import org.jspecify.annotations.NullMarked;
