/** The checks of Monte Carlo estimators. */
@NullMarked
package org.aleator.conformance.montecarlo;

import org.jspecify.annotations.NullMarked;
