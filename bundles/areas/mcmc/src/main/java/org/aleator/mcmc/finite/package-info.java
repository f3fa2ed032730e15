/** Markov chains on states that can be listed. */
@NullMarked
package org.aleator.mcmc.finite;

import org.jspecify.annotations.NullMarked;
