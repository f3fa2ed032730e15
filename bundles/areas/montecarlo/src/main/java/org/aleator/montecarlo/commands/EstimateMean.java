package org.aleator.montecarlo.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.Effort;
import org.aleator.montecarlo.estimators.VarianceReduction;
import org.osgi.service.component.annotations.Component;

/** Estimates the expectation of a formula of random variables. */
@Component
@Command(
    name = "montecarlo:mean",
    summary = "Estimate the mean of a formula of random variables",
    example = "--f 'x > 2' --draw 'x ~ cauchy(0, 1)' --n 1000000 --seed 1")
public final class EstimateMean implements Operation<EstimateMean.Options> {
  public record Options(
      @Option("The formula whose mean is wanted; from Java, also a Simulation") Object f,
      Statements statements,
      @Option("The estimators, as antithetic+control; plain by default") List<MeanEstimator> method,
      Effort effort) {}

  @Override
  public Object run(Options options, Run run) {
    return VarianceReduction.mean(
        options.statements().model(options.f(), run), options.method(), options.effort(), run);
  }
}
