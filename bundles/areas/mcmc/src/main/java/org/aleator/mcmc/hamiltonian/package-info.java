/** Kernels that follow the gradient. */
@NullMarked
package org.aleator.mcmc.hamiltonian;

import org.jspecify.annotations.NullMarked;
