/** Orthonormal bases. */
@NullMarked
package org.aleator.signal.bases;

import org.jspecify.annotations.NullMarked;
