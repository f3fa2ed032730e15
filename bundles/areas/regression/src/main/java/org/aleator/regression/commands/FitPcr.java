package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.LeastSquaresRegression;
import org.aleator.api.regression.PcrFit;
import org.osgi.service.component.annotations.Component;

/** Regression on the leading principal components. */
@Component
@Command(
    name = "regression:pcr",
    summary = "Regresses on principal components",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power + years' --k 2",
    parts = {"rows", "estimates", "components", "fitted"})
public final class FitPcr implements Operation<FitPcr.Options> {

  public record Options(
      FitOptions inputs,
      @Option(value = "How many components; by default as cross-validation chooses", min = 1)
          Optional<Integer> k,
      @Option(value = "Whether to scale the columns to variance 1", byDefault = "true")
          boolean standardize,
      @Option(value = "The folds of cross-validation", byDefault = "10", min = 2, usedWith = "!k")
          int folds) {}

  @Override
  public FitAnswer<PcrFit> run(Options options, Run run) {
    PcrFit fit =
        run.use(LeastSquaresRegression.class)
            .principalComponents(
                options.inputs().model(), options.standardize(), options.k(), options.folds(), run);
    return options.inputs().answer(fit, run);
  }
}
