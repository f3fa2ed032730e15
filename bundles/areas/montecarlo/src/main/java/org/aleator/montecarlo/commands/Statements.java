package org.aleator.montecarlo.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.models.SimulationModel;

/** The options that state a simulation. */
public record Statements(
    @Option(
            "A statement that runs once, as 'x ~ normal(0, 1)' or 'y = 2 * x'; it may use earlier variables")
        List<String> draw,
    @Option("A statement that runs at each step t of a path, as 'x ~ normal(x, 1)'")
        List<String> step,
    @Option(value = "The steps of a path; with --until, the most", min = 0) Optional<Integer> steps,
    @Option("A path ends as soon as this holds") Optional<String> until,
    @Option("Constants, as a=1,b=2") Scope let) {
  CompiledStatements program(Run run) {
    if (draw.isEmpty() && step.isEmpty()) {
      throw new InputException(
          "--draw is required: a sampling statement such as 'x ~ normal(0, 1)'.");
    }
    if (step.isEmpty() == (steps.isPresent() || until.isPresent())) {
      throw new InputException("A path needs --step, with --steps or --until or both.");
    }
    return CompiledStatements.of(draw, step, until, steps, let, run).watched(run);
  }

  /** The model of a formula, a Java function of the variables, or a Java simulation. */
  SimulationModel model(Object value, Run run) {
    if (value instanceof Simulation simulation && draw.isEmpty() && step.isEmpty()) {
      return SimulationModel.of(simulation);
    }
    CompiledStatements program = program(run);
    return program.model(SimulationModel.quantity(value, program, let, run), let);
  }
}
