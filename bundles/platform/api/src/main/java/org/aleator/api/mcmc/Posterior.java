package org.aleator.api.mcmc;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * Draws with their summaries.
 *
 * @param parameters the summary of each quantity
 * @param chains the number of chains
 * @param iterations the draws of all chains together
 * @param evaluations the calls of the log density, warm-up included
 * @param acceptance the mean chance of accepting a move
 * @param divergences the transitions whose energy ran away
 * @param ebfmi each chain's estimated Bayesian fraction of missing information
 * @param draws the draws
 * @param verdict not converged, if the R-hat of a parameter exceeds 1.1
 */
public record Posterior(
    Map<String, Summary> parameters,
    int chains,
    long iterations,
    Optional<Long> evaluations,
    Optional<Double> acceptance,
    Optional<Long> divergences,
    Optional<double[]> ebfmi,
    @Detail Draws draws,
    Verdict verdict)
    implements Outcome {}
