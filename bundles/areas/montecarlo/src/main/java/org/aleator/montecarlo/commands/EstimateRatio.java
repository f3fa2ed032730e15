package org.aleator.montecarlo.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.Effort;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.estimators.VarianceReduction;
import org.osgi.service.component.annotations.Component;

/** Estimates a ratio of two expectations from the same runs. */
@Component
@Command(
    name = "montecarlo:ratio",
    summary = "Estimate a ratio of two means, with the delta method's error",
    example = "--f 'x * (x > 1)' --g 'x > 1' --draw 'x ~ normal(0, 1)' --seed 1")
public final class EstimateRatio implements Operation<EstimateRatio.Options> {
  public record Options(
      @Option("The numerator") Object f,
      @Option("The denominator") Object g,
      Statements statements,
      @Option("The estimators, as antithetic+control; plain by default") List<MeanEstimator> method,
      Effort effort) {}

  @Override
  public Object run(Options options, Run run) {
    SamplingDesign design = new SamplingDesign(options.statements().model(options.f(), run));
    design.ratios(List.of(design.value()), design.quantity(options.g(), run));
    return VarianceReduction.sample(design, options.method(), options.effort(), run)
        .estimates()
        .get(0);
  }
}
