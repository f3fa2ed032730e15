package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.GeneralizedLinearRegression;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.GlmProblem;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.glm.GlmFamily;
import org.aleator.regression.reweighted.Link;
import org.osgi.service.component.annotations.Component;

/** Generalised linear models. */
@Component
@Command(
    name = "regression:glm",
    summary = "Fits a generalised linear model",
    example = "--data examples/data/cars.csv --formula 'faults ~ weight + origin' --family poisson",
    parts = {"rows", "estimates", "covariance", "fitted"})
public final class FitGlm implements Operation<FitGlm.Options> {

  public record Options(
      FitOptions inputs,
      @Option(value = "The law of the response", byDefault = "gaussian") GlmFamily family,
      @Option("The link; by default the family's canonical one") Optional<Link> link,
      @Option("For quasi: the variance, as a formula in mu") Optional<String> variance,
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
    ModelSpecification model = options.inputs().model(options.weights(), options.level());
    GlmProblem problem =
        new GlmProblem(
            model,
            EnumNames.of(options.family()),
            options.link().map(EnumNames::of),
            options.variance(),
            options.offset(),
            Stopping.of(options.tolerance(), options.maxIterations()));
    GlmFit fit = run.use(GeneralizedLinearRegression.class).fit(problem, run);
    return fit.verdict().isOk()
        ? options.inputs().answer(fit, options.level(), run)
        : new FitAnswer.Unfinished<>(fit.coefficients(), fit.iterations(), fit);
  }
}
