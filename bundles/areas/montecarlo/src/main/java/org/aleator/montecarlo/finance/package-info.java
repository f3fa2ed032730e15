/** Options on a simulated price. */
@NullMarked
package org.aleator.montecarlo.finance;

import org.jspecify.annotations.NullMarked;
