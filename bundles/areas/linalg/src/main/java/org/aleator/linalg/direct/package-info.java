/** Solvers that factor the matrix. */
@NullMarked
package org.aleator.linalg.direct;

import org.jspecify.annotations.NullMarked;
