/** Markov chain Monte Carlo. */
@NullMarked
package org.aleator.mcmc;

import org.jspecify.annotations.NullMarked;
