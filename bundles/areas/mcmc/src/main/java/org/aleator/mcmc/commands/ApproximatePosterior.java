package org.aleator.mcmc.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.mcmc.Approximator;
import org.aleator.mcmc.reports.ApproximationReport;
import org.osgi.service.component.annotations.Component;

/** Draws from an approximation to a posterior. */
@Component
@Command(
    name = "model:approximate",
    summary =
        "Draw from a quick approximation to a Stan program's posterior, and say whether to trust it",
    example =
        "--model examples/models/schools-pooled.stan --data examples/data/schools.json --seed 1",
    parts = {"draws", "parameters", "estimates"})
public final class ApproximatePosterior implements Operation<ApproximatePosterior.Options> {
  public record Options(
      ProgramOptions program,
      @Option("The approximation") Approximator method,
      @Option(value = "The draws", byDefault = "4000", min = 100, max = 10_000_000) int draws,
      @Option("Where to start, as a=1,b=[0,0]; what is left out starts at random")
          Optional<Point> start,
      IntervalOptions intervals) {}

  @Override
  public ApproximationReport run(Options options, Run run) {
    Approximator.Problem problem =
        new Approximator.Problem(options.program().compile(run), options.draws(), options.start());
    return new ApproximationReport(
        options.method().approximate(problem, run), options.intervals().level());
  }
}
