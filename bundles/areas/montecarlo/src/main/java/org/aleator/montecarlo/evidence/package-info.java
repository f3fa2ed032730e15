/** Normalising constants and Bayes factors. */
@NullMarked
package org.aleator.montecarlo.evidence;

import org.jspecify.annotations.NullMarked;
