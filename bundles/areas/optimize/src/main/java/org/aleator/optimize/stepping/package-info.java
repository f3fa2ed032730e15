/** The minimisers whose steps follow a schedule, with no line search. */
@NullMarked
package org.aleator.optimize.stepping;

import org.jspecify.annotations.NullMarked;
