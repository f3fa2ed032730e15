package org.aleator.api.em;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link LatentClassModel} says of each row. All four are null for a row that has a missing
 * value or is impossible.
 *
 * @param estimate its likeliest component, or its state on the likeliest path, from 1
 * @param density its density; in a chain, given the rows before
 * @param logDensity the logarithm of that
 * @param probabilities the probability of each class
 */
public record ClassPredictions(
    List<@Nullable Integer> estimate,
    List<@Nullable Double> density,
    List<@Nullable Double> logDensity,
    List<double @Nullable []> probabilities) {}
