/** Cholesky's factorisation of sparse matrices that share one pattern. */
@NullMarked
package org.aleator.mixed.sparse;

import org.jspecify.annotations.NullMarked;
