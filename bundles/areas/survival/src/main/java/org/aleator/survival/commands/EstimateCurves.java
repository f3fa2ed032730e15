package org.aleator.survival.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.survival.SurvivalCurves;
import org.aleator.api.survival.SurvivalEstimator;
import org.osgi.service.component.annotations.Component;

/** Survival curves by group. */
@Component
@Command(
    name = "survival:curve",
    summary = "Estimates survival curves, with their medians and the log-rank test",
    example = "--data examples/data/cars.csv --formula 'years ~ origin' --event failed",
    parts = {"curves", "groups", "estimates"})
public final class EstimateCurves implements Operation<EstimateCurves.Options> {
  public record Options(
      SurvivalOptions times,
      @Option(value = "A time whose survival is the estimate, in place of the median", min = 0)
          Optional<Double> at) {}

  @Override
  public SurvivalCurves run(Options options, Run run) {
    return run.use(SurvivalEstimator.class).estimate(options.times().problem(), options.at(), run);
  }
}
