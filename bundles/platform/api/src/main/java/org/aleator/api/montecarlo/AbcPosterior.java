package org.aleator.api.montecarlo;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * An approximate posterior.
 *
 * @param means each quantity's posterior mean, with its Monte Carlo error
 * @param acceptance the chance that a simulation matches
 * @param n the number of simulations
 * @param draws the first matches, unless strata or weights make them no fair sample
 * @param verdict whether the means are valid
 */
public record AbcPosterior(
    Map<String, MeanEstimate> means,
    double acceptance,
    long n,
    @Detail Optional<Table> draws,
    Verdict verdict)
    implements Outcome {}
