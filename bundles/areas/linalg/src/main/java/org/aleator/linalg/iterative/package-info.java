/** Solvers that improve a guess. They take dense matrices, sparse ones and operators. */
@NullMarked
package org.aleator.linalg.iterative;

import org.jspecify.annotations.NullMarked;
