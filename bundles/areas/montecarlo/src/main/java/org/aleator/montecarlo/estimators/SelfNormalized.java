package org.aleator.montecarlo.estimators;

import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.models.Batch;
import org.aleator.montecarlo.models.Quantity;
import org.osgi.service.component.annotations.Component;

/** Divides by the sum of the weights, which then need be known only up to a constant. */
@Component
@Algorithm(
    name = "self-normalized",
    summary = "Importance sampling divided by the sum of the weights",
    advice = "For a posterior, or any target known up to a constant",
    literature = "Geweke (1989)")
public record SelfNormalized(
    ImportanceProposals proposals,
    @Option("A formula added to the log weight, such as a log-likelihood")
        Optional<Object> logWeight)
    implements MeanEstimator, VarianceReduction {
  /** With no proposal or weight yet. */
  public SelfNormalized() {
    this(ImportanceProposals.NONE, Optional.empty());
  }

  @Override
  public Stage stage() {
    return Stage.WEIGHT;
  }

  @Override
  public void apply(SamplingDesign design, Run run) {
    design.redraw(
        logWeight.isEmpty() && !design.source().isWeighted()
            ? proposals.required("self-normalized", design, true, run)
            : proposals.change(design, true, run));
    Quantity factor =
        design.quantity(
            logWeight.orElse(
                design.source().variables().isEmpty() ? (Simulation) stream -> 0 : "0"),
            run);
    // The greatest weight of a trial becomes 1, so that an unknown constant cannot underflow.
    Batch trial = Batch.of(design.source(), Batch.SIZE, run.stream());
    double[] logs = factor.values(trial);
    double top =
        IntStream.range(0, logs.length)
            .mapToDouble(i -> logs[i] + trial.logWeight()[i])
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    design.normalise(factor.map(value -> value - top));
  }
}
