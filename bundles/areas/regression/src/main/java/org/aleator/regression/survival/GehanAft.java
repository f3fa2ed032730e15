package org.aleator.regression.survival;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.regression.AftFit;
import org.aleator.api.regression.AftRegression;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrix;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.penalized.GehanLoss;
import org.aleator.regression.reweighted.Link;
import org.osgi.service.component.annotations.Component;

/** The accelerated failure time model, by ranks. */
@Component
@Algorithm(
    name = "gehan",
    summary = "Minimises the smoothed Gehan loss",
    literature = "Brown and Wang (2007)")
public final class GehanAft implements AftRegression {
  @Override
  public AftFit fit(
      ModelSpecification model, Optional<String> event, double lambda, Stopping stopping, Run run) {
    if (model.weights().isPresent() || !(lambda >= 0)) {
      throw new InputException("This fit takes no weights, and no negative lambda.");
    }
    ModelFrame design =
        ModelFrame.of(
            model.data(), model.formula(), Optional.empty(), event.stream().toList(), run);
    double[] times = design.y();
    double[] events = event.map(name -> design.numbers(name, run)).orElse(design.weights());
    if (!Arrays.stream(events).allMatch(flag -> flag == 0 || flag == 1)
        || Vectors.sum(events) == 0) {
      throw new InputException(
          "--event must be 1 for an event and 0 for a censored time, with at least one event.");
    }
    if (design.categorical() || !Arrays.stream(times).allMatch(time -> time > 0)) {
      throw new InputException("The response must be a positive time. Its log is taken here.");
    }
    ModelMatrix x = design.x();
    boolean lasso = lambda > 0;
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
    Estimate estimate = lasso ? loss.lasso(lambda, stopping) : minimize(loss, kept.length, run);
    double[] b = DesignColumns.scatter(estimate.coefficients(), kept, x.names().size(), Double.NaN);
    b[0] = loss.intercept(estimate.coefficients());
    double[] slopes = Arrays.copyOfRange(b, 1, b.length);
    CoefficientTable table =
        lasso || !estimate.verdict().isOk()
            ? CoefficientTable.of(x.slopeNames(), slopes)
            : WaldInference.table(
                x.slopeNames(),
                slopes,
                Arrays.copyOfRange(
                    DesignColumns.scatter(
                        loss.errors(estimate.coefficients()), kept, b.length, Double.NaN),
                    1,
                    b.length),
                Double.POSITIVE_INFINITY,
                model.level(),
                run);
    ModelFrame logged =
        new ModelFrame(
            design.recipe(), design.table(), x, logs, design.weights(), design.omitted(), false);
    return new AftFit(
        table,
        WaldInference.aliased(x.names(), all, run),
        b[0],
        loss.value(estimate.coefficients()),
        Math.round(Vectors.sum(events)),
        estimate.iterations(),
        RowFits.linear(logged, Link.IDENTITY, b, run),
        estimate.verdict());
  }

  private static Estimate minimize(GehanLoss loss, int p, Run run) {
    Minimum minimum =
        run.use(Minimizer.class).minimize(MinimizationProblem.of(loss, new double[p]), run);
    return new Estimate(minimum.x(), minimum.progress().iterations(), minimum.verdict());
  }
}
