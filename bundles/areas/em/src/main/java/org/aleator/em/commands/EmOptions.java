package org.aleator.em.commands;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.Selection;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.EmSettings;
import org.aleator.em.driver.ChoiceNames;
import org.aleator.em.driver.EmDriver;
import org.aleator.em.driver.EmStandardErrors;

/** The driver's options, which every fitting command has. */
public record EmOptions(
    @Option("The variant of EM") Selection<EmMethod> method,
    @Option("What must stop changing") Optional<EmDriver.Criterion> stop,
    @Option(value = "The relative change at which to stop", min = 0) Optional<Double> tolerance,
    @Option(value = "The most iterations", min = 1) Optional<Integer> maxIterations,
    @Option(
            value = "The number of starts; by default 10 for mixtures and chains, else 1",
            min = 1,
            max = 10_000)
        Optional<Integer> starts,
    @Option("How standard errors are found; by default they are not")
        Optional<EmStandardErrors.Way> se,
    @Option(
            value = "The refits of --se bootstrap",
            byDefault = "200",
            min = 2,
            usedWith = "se & se=bootstrap")
        int replicates,
    @Option(
            value = "The confidence level of the intervals that --se gives",
            byDefault = "0.95",
            above = 0,
            below = 1,
            usedWith = "se")
        double level) {
  /** With this variant of EM, unless the user named another. */
  EmSettings settings(String usual) {
    return new EmSettings(
        Optional.of(method.orElse(usual)),
        stop.map(ChoiceNames::of),
        tolerance,
        maxIterations,
        starts,
        se.map(ChoiceNames::of),
        replicates,
        level);
  }
}
