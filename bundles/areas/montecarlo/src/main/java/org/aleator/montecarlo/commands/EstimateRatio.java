package org.aleator.montecarlo.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.ExpectationEstimator;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.SamplingEffort;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.api.montecarlo.SimulationStatements;
import org.aleator.montecarlo.answers.MeanReport;
import org.osgi.service.component.annotations.Component;

/** Estimates a ratio of two expectations from the same runs. */
@Component
@Command(
    name = "montecarlo:ratio",
    summary = "Estimate a ratio of two means, with the delta method's error",
    example = "--f 'x * (x > 1)' --g 'x > 1' --draw 'x ~ normal(0, 1)' --seed 1",
    parts = {"fields", "estimates", "running", "controls"})
public final class EstimateRatio implements Operation<EstimateRatio.Options> {
  public record Options(
      @Option("The numerator") Object f,
      @Option("The denominator") Object g,
      SimulationStatements statements,
      @Option("The estimators, as antithetic+control; plain by default") List<MeanEstimator> method,
      SamplingEffort effort,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public MeanReport<MeanEstimate> run(Options options, Run run) {
    SamplingPlan plan = new SamplingPlan(options.method(), options.effort(), options.level());
    MeanEstimate ratio =
        run.use(ExpectationEstimator.class)
            .ratio(
                options.statements(),
                EstimateMean.integrand(options.f()),
                EstimateMean.integrand(options.g()),
                plan,
                run);
    return new MeanReport<>(ratio, "ratio", ratio, options.level());
  }
}
