package org.aleator.api.model;

import java.util.List;

/**
 * The parts of {@code variable ~ family(arguments)}.
 *
 * @param variable what is drawn
 * @param family the name of its family of distributions
 * @param arguments the family's parameters
 * @param logDensity the log density of the variable, as a formula in it and in the arguments' names
 */
public record SamplingStatement(
    String variable, String family, List<Formula> arguments, Formula logDensity) {}
