/** Orthogonal factorisations. */
@NullMarked
package org.aleator.linalg.qr;

import org.jspecify.annotations.NullMarked;
