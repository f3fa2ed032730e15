package org.aleator.montecarlo.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.RuinEstimator;
import org.aleator.api.montecarlo.RuinProbability;
import org.aleator.api.montecarlo.RuinProblem;
import org.aleator.api.montecarlo.SamplingEffort;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.montecarlo.answers.MeanReport;
import org.osgi.service.component.annotations.Component;

/** The chance that compound Poisson claims ever exceed a reserve and the premiums. */
@Component
@Command(
    name = "montecarlo:ruin",
    summary = "Estimate an insurer's probability of ruin",
    example =
        "--claims 'gamma(2, 2)' --arrival-rate 1 --premium 1.2 --reserve 10 --n 10000 --seed 1",
    parts = {"fields", "estimates", "running", "controls"})
public final class EstimateRuin implements Operation<EstimateRuin.Options> {
  /**
   * The walk is tilted by Lundberg's root, or by another amount, or is left alone and cut short.
   */
  public record Options(
      @Option("The law of a claim, as 'gamma(2, 1)'") String claims,
      @Option(value = "The claims in a unit of time", above = 0) double arrivalRate,
      @Option(value = "The income in a unit of time", above = 0) double premium,
      @Option(value = "The capital at the start", min = 0) double reserve,
      @Option("How ruin is made to happen") RuinEstimator method,
      @Option("Further estimators, as antithetic") List<MeanEstimator> estimator,
      @Option("Constants, as a=1,b=2") Scope let,
      SamplingEffort effort,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public MeanReport<RuinProbability> run(Options options, Run run) {
    RuinProblem problem =
        new RuinProblem(
            options.claims(),
            options.arrivalRate(),
            options.premium(),
            options.reserve(),
            options.let());
    RuinProbability ruin =
        options
            .method()
            .estimate(
                problem,
                new SamplingPlan(options.estimator(), options.effort(), options.level()),
                run);
    return new MeanReport<>(ruin, "ruin", ruin.estimate(), options.level());
  }
}
