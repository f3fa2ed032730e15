package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.TraceMethod;
import org.aleator.api.regression.NonparametricRegression;
import org.aleator.api.regression.SmoothFit;
import org.aleator.api.regression.Smoother;
import org.osgi.service.component.annotations.Component;

/** Scatter-plot smoothing. */
@Component
@Command(
    name = "regression:smooth",
    summary = "Smooths a response against one column",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight' --method spline",
    parts = {"rows", "fitted"})
public final class FitSmoother implements Operation<FitSmoother.Options> {
  /** How the degrees of freedom are found. */
  public enum DfMethod {
    EXACT,
    HUTCHINSON
  }

  public record Options(
      FitOptions inputs,
      @Option(value = "How the degrees of freedom are found", byDefault = "exact")
          DfMethod dfMethod,
      @Option("The smoother") Smoother method) {}

  @Override
  public FitAnswer<SmoothFit> run(Options options, Run run) {
    Optional<TraceMethod> trace =
        options.dfMethod() == DfMethod.EXACT
            ? Optional.empty()
            : Optional.of(run.use(TraceMethod.class, "hutchinson"));
    SmoothFit fit =
        run.use(NonparametricRegression.class)
            .smooth(options.inputs().model(), options.method(), trace, run);
    return options.inputs().answer(fit, run);
  }
}
