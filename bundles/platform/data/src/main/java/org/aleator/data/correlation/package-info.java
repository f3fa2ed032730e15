/** Coefficients of correlation. */
@NullMarked
package org.aleator.data.correlation;

import org.jspecify.annotations.NullMarked;
