/** The product, and the triangular factorisations that are built on it. */
@NullMarked
package org.aleator.linalg.dense;

import org.jspecify.annotations.NullMarked;
