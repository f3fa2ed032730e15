package org.aleator.api.filtering;

/**
 * What is known at a time step besides the state.
 *
 * @param time the step's number; the first observation is at 1
 * @param inputs the values of the model's inputs
 */
public record Step(long time, double[] inputs) {}
