/** Singular values and eigenvalues, from EJML. */
@NullMarked
package org.aleator.linalg.spectral;

import org.jspecify.annotations.NullMarked;
