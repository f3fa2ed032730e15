package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.GeneralizedLinearRegression;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.GlmProblem;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.ModelSpecification;
import org.osgi.service.component.annotations.Component;

/** Generalised linear models. */
@Component
@Command(
    name = "regression:glm",
    summary = "Fits a generalised linear model",
    example = "--data examples/data/cars.csv --formula 'faults ~ weight + origin' --family poisson",
    parts = {"rows", "estimates", "ratios", "covariance", "fitted"})
public final class FitGlm implements Operation<FitGlm.Options> {

  public record Options(
      FitOptions inputs,
      @Option(value = "The law of the response", byDefault = "gaussian") Named<GlmFamily> family,
      @Option("The link; by default the family's usual one") Optional<Named<Link>> link,
      ErrorOptions errors,
      @Option("The prior weights: a column, or a formula of columns") Optional<String> weights,
      @Option("An offset, as offset() in the formula gives one") Optional<String> offset,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option(
              value = "The relative change of the linear predictor that ends the iteration",
              byDefault = "1e-8",
              above = 0)
          double tolerance,
      @Option(value = "The most iterations", byDefault = "200", min = 1) int maxIterations) {}

  @Override
  public FitAnswer<GlmFit> run(Options options, Run run) {
    ModelSpecification model =
        options
            .inputs()
            .model(options.weights(), options.level())
            .withErrors(options.errors().errors());
    GlmProblem problem =
        new GlmProblem(
            model,
            AlgorithmChoice.of(options.family()),
            options.link().map(AlgorithmChoice::of),
            options.offset(),
            Stopping.of(options.tolerance(), options.maxIterations()));
    GlmFit fit = run.use(GeneralizedLinearRegression.class).fit(problem, run);
    return fit.verdict().isOk()
        ? options.inputs().answer(fit, options.level(), run)
        : new FitAnswer.Unfinished<>(fit.coefficients(), fit.iterations(), fit);
  }
}
