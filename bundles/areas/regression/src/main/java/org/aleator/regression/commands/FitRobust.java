package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RobustFit;
import org.aleator.api.regression.RobustFitter;
import org.aleator.api.regression.RobustLoss;
import org.aleator.api.regression.RobustProblem;
import org.aleator.api.regression.RobustRegression;
import org.aleator.regression.robust.SmoothLosses;
import org.osgi.service.component.annotations.Component;

/** Fits that resist outliers, and their opposites. */
@Component
@Command(
    name = "regression:robust",
    summary = "Fits a linear model under another loss than squares",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power' --loss huber",
    parts = {"rows", "estimates", "fitted"})
public final class FitRobust implements Operation<FitRobust.Options> {

  public record Options(
      FitOptions inputs,
      @Option(value = "The loss", byDefault = "huber") Named<RobustLoss> loss,
      // least-median reads this itself. It is declared here so that any other loss only warns of
      // it.

      @Option(
              value = "For least-median: the most sets of rows to try",
              byDefault = "10000",
              min = 1,
              usedWith = "loss=least-median")
          int samples,
      @Option("The precisions: a column, or a formula of columns") Optional<String> weights,
      @Option("How a smooth loss is minimised; by default irls") Selection<RobustFitter> method,
      @Option(
              value = "The level of the intervals",
              byDefault = "0.95",
              above = 0,
              below = 1,
              usedWith = {"loss!=lp|l1|minimax|least-median|one-sided", "loss=lp & p"})
          double level) {}

  @Override
  public FitAnswer<RobustFit> run(Options options, Run run) {
    ModelSpecification model = options.inputs().model(options.weights(), options.level());
    RobustProblem problem =
        new RobustProblem(model, AlgorithmChoice.of(options.loss()), options.method().given());
    RobustFit fit = run.use(RobustRegression.class).fit(problem, options.method()::orElse, run);
    if (options.level() != 0.95
        && options.loss().algorithm() instanceof SmoothLosses.Power power
        && !power.hasStandardErrors()) {
      run.warn("--level has no effect here, since a power under 2 has no standard errors.");
    }
    return options.inputs().answer(fit, options.level(), run);
  }
}
