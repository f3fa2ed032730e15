/** The checks of Markov chain Monte Carlo. */
@NullMarked
package org.aleator.conformance.mcmc;

import org.jspecify.annotations.NullMarked;
