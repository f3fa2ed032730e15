/** Penalised fits, which share one loop of coordinate descent. */
@NullMarked
package org.aleator.regression.penalized;

import org.jspecify.annotations.NullMarked;
