package org.aleator.mcmc.commands;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.mcmc.RandomField;

/** The options that describe an Ising model, which a transition matrix replaces. */
public record IsingOptions(
    @Option(
            value = "The number of rows",
            byDefault = "16",
            min = 1,
            max = 4096,
            usedWith = "!matrix")
        int size,
    @Option(
            value = "The number of columns, if it differs",
            min = 1,
            max = 4096,
            usedWith = "!matrix")
        Optional<Integer> width,
    @Option(
            value = "The neighbours of a site: 4, or 8 with the diagonal ones",
            byDefault = "4",
            min = 4,
            max = 8,
            usedWith = "!matrix")
        int neighbors,
    @Option(value = "Join opposite sides", usedWith = "!matrix") boolean periodic,
    @Option(value = "The weight of the neighbours' sum, J", byDefault = "0.2", usedWith = "!matrix")
        double coupling,
    @Option(value = "The external field H", byDefault = "0", usedWith = "!matrix") double field) {
  RandomField lattice() {
    return new LatticeOptions(size, width, neighbors, periodic, coupling, field)
        .lattice(Optional.empty());
  }
}
