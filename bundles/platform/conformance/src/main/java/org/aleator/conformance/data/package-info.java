/** Checks of the readers of files, and of coefficients of correlation. */
@NullMarked
package org.aleator.conformance.data;

import org.jspecify.annotations.NullMarked;
