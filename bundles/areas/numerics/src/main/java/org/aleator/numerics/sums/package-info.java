/**
 * Sums. Each addition errs by at most half an ulp of its result, and the bounds add those up as
 * they go.
 */
@NullMarked
package org.aleator.numerics.sums;

import org.jspecify.annotations.NullMarked;
