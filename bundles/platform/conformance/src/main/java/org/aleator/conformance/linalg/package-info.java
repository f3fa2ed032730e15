/** The checks of products, factorisations and solvers. */
@NullMarked
package org.aleator.conformance.linalg;

import org.jspecify.annotations.NullMarked;
