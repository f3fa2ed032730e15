/** An insurer's probability of ruin. */
@NullMarked
package org.aleator.montecarlo.ruin;

import org.jspecify.annotations.NullMarked;
