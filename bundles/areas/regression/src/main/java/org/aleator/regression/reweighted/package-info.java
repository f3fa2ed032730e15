/** Generalised linear models and M-estimators, which share one loop. */
@NullMarked
package org.aleator.regression.reweighted;

import org.jspecify.annotations.NullMarked;
