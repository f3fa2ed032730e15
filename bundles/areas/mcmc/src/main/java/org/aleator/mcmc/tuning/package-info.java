/** Warm-up, which wraps a chain and tunes its step size and metric. */
@NullMarked
package org.aleator.mcmc.tuning;

import org.jspecify.annotations.NullMarked;
