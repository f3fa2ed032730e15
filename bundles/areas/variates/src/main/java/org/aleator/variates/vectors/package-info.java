/** The families whose parameters are vectors or matrices. */
@NullMarked
package org.aleator.variates.vectors;

import org.jspecify.annotations.NullMarked;
