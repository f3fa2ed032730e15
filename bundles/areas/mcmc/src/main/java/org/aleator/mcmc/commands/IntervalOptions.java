package org.aleator.mcmc.commands;

import org.aleator.api.Option;

/** The option that every command with a table of estimates has. */
public record IntervalOptions(
    @Option(
            value = "The level of the intervals in the table of estimates",
            byDefault = "0.95",
            above = 0,
            below = 1)
        double level) {}
