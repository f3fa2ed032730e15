/** Simulation studies of estimators. */
@NullMarked
package org.aleator.montecarlo.studies;

import org.jspecify.annotations.NullMarked;
