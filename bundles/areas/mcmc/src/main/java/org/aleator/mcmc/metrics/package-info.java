/** The metrics that warm-up can learn. */
@NullMarked
package org.aleator.mcmc.metrics;

import org.jspecify.annotations.NullMarked;
