package org.aleator.regression.commands;

import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.PenalizedFit;
import org.aleator.api.regression.PenalizedProblem;
import org.aleator.api.regression.PenalizedRegression;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.penalized.LambdaCriterion;
import org.osgi.service.component.annotations.Component;

/** The lasso and its relatives. */
@Component
@Command(
    name = "regression:penalized",
    summary = "Fits with a penalty on the coefficients",
    example = "--data examples/data/cars.csv --formula 'mpg ~ .' --penalty lasso --seed 1",
    parts = {"rows", "estimates", "path", "fitted"})
public final class FitPenalized implements Operation<FitPenalized.Options> {

  public record Options(
      FitOptions inputs,
      PenaltyOptions penalty,
      @Option(value = "The strength of the penalty, if it is not to be selected", min = 0)
          Optional<Double> lambda,
      @Option(
              value =
                  "In place of lambda: a bound on the L1 norm of the penalised coefficients, or on the garrote's sum of c",
              min = 0)
          Optional<Double> bound,
      @Option("The values of lambda to select from") Optional<double[]> lambdas,
      @Option(
              value = "The values of lambda on the path",
              byDefault = "100",
              min = 2,
              max = 10000,
              usedWith = "!lambda & !bound & !lambdas")
          int points,
      @Option(value = "How lambda is chosen", byDefault = "cv", usedWith = "!lambda & !bound")
          LambdaCriterion select,
      @Option(
              value = "The folds of cross-validation",
              byDefault = "10",
              min = 2,
              usedWith = "select=cv & !lambda & !bound")
          int folds,
      @Option("The weights: a column, or a formula of columns") Optional<String> weights,
      @Option(
              value = "Along the path: the least share of the loss that a step must remove",
              byDefault = "1e-7",
              above = 0,
              usedWith = "!bound")
          double tolerance) {}

  @Override
  public FitAnswer<PenalizedFit> run(Options options, Run run) {
    ModelSpecification model = options.inputs().model();
    PenalizedProblem problem =
        options
            .penalty()
            .problem(
                options.weights().map(model::withWeights).orElse(model),
                tuning(options),
                options.tolerance());
    return options.inputs().answer(run.use(PenalizedRegression.class).fit(problem, run), run);
  }

  private static PenalizedProblem.Tuning tuning(Options options) {
    if (Stream.of(options.lambda(), options.bound(), options.lambdas())
            .filter(Optional::isPresent)
            .count()
        > 1) {
      throw new InputException("Give only one of --lambda, --bound and --lambdas.");
    }
    if (options.bound().isPresent()) {
      return new PenalizedProblem.Bounded(options.bound().get());
    }
    return options.lambda().isPresent()
        ? new PenalizedProblem.Fixed(options.lambda().get())
        : new PenalizedProblem.Selected(
            EnumNames.of(options.select()), options.lambdas(), options.points(), options.folds());
  }
}
