package org.aleator.api.montecarlo;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.model.Scope;

/**
 * A simulation that is written as statements. A command makes these its options by having one as a
 * component.
 */
public record SimulationStatements(
    @Option(
            "A statement that runs once, as 'x ~ normal(0, 1)' or 'y = 2 * x'; it may use earlier variables")
        List<String> draw,
    @Option("A statement that runs at each step t of a path, as 'x ~ normal(x, 1)'")
        List<String> step,
    @Option(value = "The steps of a path; with --until, the most", min = 0) Optional<Integer> steps,
    @Option("A path ends as soon as this holds") Optional<String> until,
    @Option("Constants, as a=1,b=2") Scope let) {
  /** Copies the statements. */
  public SimulationStatements {
    draw = List.copyOf(draw);
    step = List.copyOf(step);
  }

  /** Statements that run once. */
  public static SimulationStatements of(String... draw) {
    return new SimulationStatements(
        List.of(draw), List.of(), Optional.empty(), Optional.empty(), Scope.empty());
  }
}
