package org.aleator.montecarlo.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.montecarlo.ExpectationEstimator;
import org.aleator.api.montecarlo.Integrand;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.SamplingEffort;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.api.montecarlo.SimulationStatements;
import org.aleator.montecarlo.answers.MeanReport;
import org.osgi.service.component.annotations.Component;

/** Estimates the expectation of a formula of random variables. */
@Component
@Command(
    name = "montecarlo:mean",
    summary = "Estimate the mean of a formula of random variables",
    example = "--f 'x > 2' --draw 'x ~ cauchy(0, 1)' --n 1000000 --seed 1",
    parts = {"fields", "estimates", "running", "controls"})
public final class EstimateMean implements Operation<EstimateMean.Options> {
  public record Options(
      @Option("The formula whose mean is wanted; from Java, also a Simulation") Object f,
      SimulationStatements statements,
      @Option("The estimators, as antithetic+control; plain by default") List<MeanEstimator> method,
      SamplingEffort effort,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public MeanReport<MeanEstimate> run(Options options, Run run) {
    SamplingPlan plan = new SamplingPlan(options.method(), options.effort(), options.level());
    MeanEstimate mean =
        run.use(ExpectationEstimator.class)
            .mean(options.statements(), integrand(options.f()), plan, run);
    return new MeanReport<>(mean, "mean", mean, options.level());
  }

  static Integrand integrand(Object given) {
    if (given instanceof Simulation simulation) {
      return Integrand.ofSimulation(simulation);
    }
    if (given instanceof String || given instanceof Number) {
      return Integrand.of(given.toString());
    }
    if (given instanceof MultivariateFunction function) {
      return Integrand.of(function);
    }
    throw new InputException(
        "A quantity is a formula, or from Java a MultivariateFunction or a Simulation.");
  }
}
