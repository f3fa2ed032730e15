package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.regression.Estimate;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrix;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.penalized.GehanLoss;
import org.aleator.regression.reweighted.Link;
import org.osgi.service.component.annotations.Component;

/** The accelerated failure time model, by ranks. */
@Component
@Command(
    name = "regression:aft",
    summary = "Regresses censored log times by the smoothed Gehan loss",
    example = "--data examples/data/cars.csv --formula 'years ~ weight + origin' --event failed")
public final class Aft implements Operation<Aft.Options> {
  public record Options(
      Inputs inputs,
      @Option(
              "The column that is 1 for an event and 0 for a censored time; by default all are events")
          Optional<String> event,
      @Option(value = "The lasso's penalty, on the columns as they are", byDefault = "0", min = 0)
          double lambda,
      @Option(
              value = "For the lasso: the relative step that ends the iteration",
              byDefault = "1e-9",
              above = 0)
          double tolerance,
      @Option(value = "For the lasso: the most iterations", byDefault = "10000", min = 1)
          int maxIterations) {}

  /** The fit. It and its predictions are of the log of the time. */
  public record Answer(
      @Inline Coefficients coefficients,
      Optional<List<String>> aliased,
      double intercept,
      double loss,
      long events,
      int iterations,
      @Inline Fitted fit,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    Inputs inputs = options.inputs();
    ModelFrame design =
        ModelFrame.of(
            inputs.data(),
            inputs.formula(),
            Optional.empty(),
            options.event().stream().toList(),
            run);
    double[] times = design.y();
    double[] events =
        options.event().map(name -> design.numbers(name, run)).orElse(design.weights());
    if (!Arrays.stream(events).allMatch(flag -> flag == 0 || flag == 1)
        || Vectors.sum(events) == 0) {
      throw new InputException(
          "--event must be 1 for an event and 0 for a censored time, with at least one event.");
    }
    if (design.categorical() || !Arrays.stream(times).allMatch(time -> time > 0)) {
      throw new InputException("The response must be a positive time. Its log is taken here.");
    }
    ModelMatrix x = design.x();
    boolean lasso = options.lambda() > 0;
    int[] all =
        lasso
            ? IntStream.range(0, x.names().size()).toArray()
            : FullRankFit.independent(design.requireTall().problem(), run);
    if (!x.intercept() || all.length < 2) {
      throw new InputException("The formula needs its intercept, and a term that varies.");
    }
    int[] kept = Arrays.copyOfRange(all, 1, all.length);
    double[] logs = Arrays.stream(times).map(Math::log).toArray();
    GehanLoss loss =
        new GehanLoss(
            DesignColumns.transpose(design.problem().select(kept).columns()),
            Vectors.plus(logs, -1, x.offset()),
            events,
            run.use(Family.class, "normal").of(0, 1),
            run);
    Estimate estimate =
        lasso
            ? loss.lasso(
                options.lambda(), Stopping.of(options.tolerance(), options.maxIterations()))
            : minimize(loss, kept.length, run);
    double[] b = DesignColumns.scatter(estimate.coefficients(), kept, x.names().size(), Double.NaN);
    b[0] = loss.intercept(estimate.coefficients());
    double[] slopes = Arrays.copyOfRange(b, 1, b.length);
    Coefficients table =
        lasso || !estimate.verdict().isOk()
            ? Coefficients.of(Additive.names(design), slopes)
            : Coefficients.of(
                Additive.names(design),
                slopes,
                Arrays.copyOfRange(
                    DesignColumns.scatter(
                        loss.errors(estimate.coefficients()), kept, b.length, Double.NaN),
                    1,
                    b.length),
                Double.POSITIVE_INFINITY,
                run);
    ModelFrame logged =
        new ModelFrame(
            design.recipe(), design.table(), x, logs, design.weights(), design.omitted(), false);
    return new Answer(
        table,
        Coefficients.aliased(x.names(), all, run),
        b[0],
        loss.value(estimate.coefficients()),
        Math.round(Vectors.sum(events)),
        estimate.iterations(),
        Fitted.linear(inputs, logged, Link.IDENTITY, b, run),
        estimate.verdict());
  }

  private static Estimate minimize(GehanLoss loss, int p, Run run) {
    Minimum minimum =
        run.use(Minimizer.class).minimize(MinimizationProblem.of(loss, new double[p]), run);
    return new Estimate(minimum.x(), minimum.progress().iterations(), minimum.verdict());
  }
}
