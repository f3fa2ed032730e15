package org.aleator.api.mcmc;

import org.jspecify.annotations.Nullable;

/**
 * What the draws say of one quantity, as defined by Vehtari, Gelman, Simpson, Carpenter and Bürkner
 * (2021). What is undefined, for draws that are constant, too few or not finite, is null.
 *
 * @param mean the mean
 * @param mcse its Monte Carlo standard error
 * @param sd the standard deviation
 * @param q5 the 5% quantile
 * @param median the median
 * @param q95 the 95% quantile
 * @param essBulk the effective sample size of the rank-normalised draws
 * @param essTail the lesser of those of the two outer quantiles
 * @param rhat the greater of the rank-normalised split R-hats of the draws and of their distances
 *     from the median
 */
public record Summary(
    @Nullable Double mean,
    @Nullable Double mcse,
    @Nullable Double sd,
    @Nullable Double q5,
    @Nullable Double median,
    @Nullable Double q95,
    @Nullable Double essBulk,
    @Nullable Double essTail,
    @Nullable Double rhat) {}
