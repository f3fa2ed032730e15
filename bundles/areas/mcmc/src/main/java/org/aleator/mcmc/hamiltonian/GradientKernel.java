package org.aleator.mcmc.hamiltonian;

/** A kernel that follows the gradient, and so cannot turn back at the edge of a support. */
public interface GradientKernel {}
