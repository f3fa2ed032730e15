package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RobustFit;
import org.aleator.api.regression.RobustFitter;
import org.aleator.api.regression.RobustProblem;
import org.aleator.api.regression.RobustRegression;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.robust.RobustLoss;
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
      @Option(value = "The loss", byDefault = "huber") RobustLoss loss,
      @Option(value = "The tuning constant: 1.345 for huber and 4.685 for bisquare", above = 0)
          Optional<Double> k,
      @Option(value = "The power of lp; by default 1.5", min = 1, max = 50) Optional<Double> p,
      @Option(
              value = "For least-median: the most sets of rows to try",
              byDefault = "10000",
              min = 1,
              usedWith = "loss=least-median")
          int samples,
      @Option("The precisions: a column, or a formula of columns") Optional<String> weights,
      @Option("How huber, bisquare and lp are minimised; by default irls")
          Selection<RobustFitter> method,
      @Option(
              value = "The level of the intervals",
              byDefault = "0.95",
              above = 0,
              below = 1,
              usedWith = {"loss=huber|bisquare", "loss=lp & p"})
          double level) {}

  @Override
  public FitAnswer<RobustFit> run(Options options, Run run) {
    ModelSpecification model = options.inputs().model(options.weights(), options.level());
    RobustProblem problem =
        new RobustProblem(
            model,
            EnumNames.of(options.loss()),
            options.k(),
            options.p(),
            options.samples(),
            options.method().given());
    RobustFit fit = run.use(RobustRegression.class).fit(problem, options.method()::orElse, run);
    if (options.level() != 0.95 && options.p().orElse(2.0) < 2) {
      run.warn("--level has no effect here, since a power under 2 has no standard errors.");
    }
    return options.inputs().answer(fit, options.level(), run);
  }
}
