package org.aleator.api.mcmc;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The means of some statistics over the draws of a chain. Those of a lattice include {@code mean}
 * and {@code neighbor_product}.
 *
 * @param estimate the mean of each statistic
 * @param se its standard error; null for a statistic that never changed
 */
public record ErgodicMeans(Map<String, Double> estimate, Map<String, @Nullable Double> se) {}
