package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.AftFit;
import org.aleator.api.regression.AftRegression;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.result.Status;
import org.osgi.service.component.annotations.Component;

/** The accelerated failure time model, by ranks. */
@Component
@Command(
    name = "regression:aft",
    summary = "Regresses censored log times by the smoothed Gehan loss",
    example = "--data examples/data/cars.csv --formula 'years ~ weight + origin' --event failed",
    parts = {"rows", "estimates", "fitted"})
public final class FitAft implements Operation<FitAft.Options> {

  public record Options(
      FitOptions inputs,
      @Option(
              "The column that is 1 for an event and 0 for a censored time; by default all are events")
          Optional<String> event,
      @Option(value = "The lasso's penalty, on the columns as they are", byDefault = "0", min = 0)
          double lambda,
      @Option(
              value = "For the lasso: the relative step that ends the iteration",
              byDefault = "1e-9",
              above = 0,
              usedWith = "lambda!=0")
          double tolerance,
      @Option(
              value = "For the lasso: the most iterations",
              byDefault = "10000",
              min = 1,
              usedWith = "lambda!=0")
          int maxIterations,
      @Option(
              value = "The level of the intervals",
              byDefault = "0.95",
              above = 0,
              below = 1,
              usedWith = "lambda=0")
          double level) {}

  @Override
  public FitAnswer<AftFit> run(Options options, Run run) {
    ModelSpecification model = options.inputs().model().withLevel(options.level());
    AftFit fit =
        run.use(AftRegression.class)
            .fit(
                model,
                options.event(),
                options.lambda(),
                Stopping.of(options.tolerance(), options.maxIterations()),
                run);
    return fit.verdict().status() == Status.UNDEFINED
        ? new FitAnswer.Unfinished<>(fit.coefficients(), fit.iterations(), fit)
        : options.inputs().answer(fit, options.level(), run);
  }
}
