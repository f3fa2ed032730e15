/** Markov random fields on a rectangular lattice. */
@NullMarked
package org.aleator.mcmc.lattice;

import org.jspecify.annotations.NullMarked;
