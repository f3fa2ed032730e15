package org.aleator.montecarlo.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.AbcProblem;
import org.aleator.api.montecarlo.AbcSampler;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.SamplingEffort;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.api.montecarlo.SimulationStatements;
import org.aleator.montecarlo.answers.AbcReport;
import org.osgi.service.component.annotations.Component;

/** Approximate Bayesian computation. */
@Component
@Command(
    name = "montecarlo:abc",
    summary = "Keep the simulations that match the data, for a posterior without a likelihood",
    example =
        "--draw 'p ~ uniform(0, 1)' --draw 'k ~ binomial(10, p)' --summary k --observed 7 --seed 1",
    parts = {"fields", "estimates", "draws"})
public final class SampleAbc implements Operation<SampleAbc.Options> {
  public record Options(
      SimulationStatements statements,
      @Option("A summary of the simulated data, as a formula") List<String> summary,
      @Option("The value of each summary in the real data") double[] observed,
      @Option(
              value = "The greatest Euclidean distance between the summaries and those values",
              byDefault = "0",
              min = 0)
          double tolerance,
      @Option(
              "A formula whose posterior mean is wanted; by default each drawn variable that is not a summary")
          List<String> f,
      @Option("The estimators, as importance; plain by default") List<MeanEstimator> method,
      SamplingEffort effort,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public AbcReport run(Options options, Run run) {
    AbcProblem problem =
        new AbcProblem(
            options.statements(),
            options.summary(),
            options.observed(),
            options.tolerance(),
            options.f());
    SamplingPlan plan = new SamplingPlan(options.method(), options.effort(), options.level());
    return AbcReport.of(run.use(AbcSampler.class).sample(problem, plan, run), options.level());
  }
}
