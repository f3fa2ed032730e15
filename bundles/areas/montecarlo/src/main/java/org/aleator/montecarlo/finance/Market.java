package org.aleator.montecarlo.finance;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.model.Scope;

/** The price's law under the risk-neutral measure, and the dates at which it is seen. */
public record Market(
    @Option(value = "The price now", above = 0) double spot,
    @Option(value = "The continuous rate of interest", byDefault = "0") double rate,
    @Option(
            "The yearly volatility: a number, or a formula in the price S and the time t; under --garch, that of the first step")
        String volatility,
    @Option("[omega, alpha, beta] of GARCH(1, 1), for the variance of one step's return")
        Optional<double[]> garch,
    @Option(value = "The years to expiry", above = 0) double maturity,
    @Option(
            value =
                "The evenly spaced dates, of which expiry is the last; by default 1 if only the end matters, else 64",
            min = 1,
            max = 100_000)
        Optional<Integer> steps,
    @Option("Constants, as a=1,b=2") Scope let) {}
