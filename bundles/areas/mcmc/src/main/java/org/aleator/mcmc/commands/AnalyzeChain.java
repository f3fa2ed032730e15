package org.aleator.mcmc.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.FiniteChainAnalyzer;
import org.aleator.mcmc.reports.FiniteChainReport;
import org.osgi.service.component.annotations.Component;

/** The exact properties of a finite chain. */
@Component
@Command(
    name = "mcmc:chain",
    summary = "Give the stationary law, classes, period and passage times of a finite chain",
    example = "--matrix '[[0.9,0.1],[0.5,0.5]]' --steps 3",
    parts = {"classes", "states", "kernel", "first_passage", "absorption", "power"})
public final class AnalyzeChain implements Operation<AnalyzeChain.Options> {
  public record Options(
      @Option(
              value = "The transition matrix, whose rows sum to 1; its states count from 1",
              positional = true)
          Matrix matrix,
      @Option(value = "Give the transition matrix of this many steps", min = 0)
          Optional<Long> steps,
      @Option(value = "The law at time 0, to be carried forward by --steps", usedWith = "steps")
          Optional<double[]> initial,
      @Option(value = "Give the passage times to this state alone", min = 1) Optional<Integer> to,
      @Option(
              "Weights of the states: analyse the Metropolis-Hastings kernel that proposes by the matrix")
          Optional<double[]> target) {}

  @Override
  public FiniteChainReport run(Options options, Run run) {
    FiniteChainAnalyzer.Problem problem =
        new FiniteChainAnalyzer.Problem(
            options.matrix(), options.steps(), options.initial(), options.to(), options.target());
    return new FiniteChainReport(run.use(FiniteChainAnalyzer.class).analyze(problem, run));
  }
}
