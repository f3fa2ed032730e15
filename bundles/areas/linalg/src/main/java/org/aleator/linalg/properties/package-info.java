/** Norms, condition numbers, subspaces and the other properties of a matrix. */
@NullMarked
package org.aleator.linalg.properties;

import org.jspecify.annotations.NullMarked;
