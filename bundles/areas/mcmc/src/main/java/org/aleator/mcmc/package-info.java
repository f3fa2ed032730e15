/**
 * Markov chain Monte Carlo. A sampling method is a kernel in {@code metropolis}, {@code
 * hamiltonian} or {@code gibbs}, each of which has an abstract chain to extend. {@code tuning}
 * wraps a chain in a warm-up, {@code sampling} runs it, and {@code diagnostics} summarises its
 * draws.
 */
@NullMarked
package org.aleator.mcmc;

import org.jspecify.annotations.NullMarked;
