/** Kernels that update some coordinates at a time. */
@NullMarked
package org.aleator.mcmc.gibbs;

import org.jspecify.annotations.NullMarked;
