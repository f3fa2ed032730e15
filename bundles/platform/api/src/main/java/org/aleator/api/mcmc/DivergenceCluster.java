package org.aleator.api.mcmc;

/**
 * A parameter at one end of whose range the divergent transitions gather.
 *
 * @param term the parameter
 * @param median its median over the divergent draws
 * @param quantile the share of all its draws that lie under that median
 * @param statistic the standardised mean of the divergent draws' normal scores; negative at the
 *     lower end
 */
public record DivergenceCluster(String term, double median, double quantile, double statistic) {}
