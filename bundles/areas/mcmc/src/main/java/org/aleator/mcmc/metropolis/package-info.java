/** Kernels that propose a point, and accept or reject it. */
@NullMarked
package org.aleator.mcmc.metropolis;

import org.jspecify.annotations.NullMarked;
