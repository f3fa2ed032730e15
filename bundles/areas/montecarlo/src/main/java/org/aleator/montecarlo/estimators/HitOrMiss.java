package org.aleator.montecarlo.estimators;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.osgi.service.component.annotations.Component;

/** Counts the points of a box that fall under the value. */
@Component
@Algorithm(
    name = "hit-or-miss",
    summary = "The share of a box that lies under the function",
    advice = "For teaching: it never beats plain sampling")
public record HitOrMiss(
    @Option("A number that the value never exceeds") Optional<Double> bound,
    @Option("A number that the value is never under") double floor)
    implements MeanEstimator, VarianceReduction {
  /** With the floor 0 and no bound yet. */
  public HitOrMiss() {
    this(Optional.empty(), 0);
  }

  @Override
  public Stage stage() {
    return Stage.VALUE;
  }

  @Override
  public void apply(SamplingDesign design, Run run) {
    double top =
        bound
            .filter(value -> value > floor)
            .orElseThrow(
                () -> new InputException("The hit-or-miss method needs a --bound above --floor."));
    design.replace(
        design
            .value()
            .with(
                (batch, out) -> batch.stream().uniforms(out, batch.count()),
                (value, u) -> {
                  if (value < floor || value > top) {
                    throw new InputException(
                        "A value is outside the box from "
                            + floor
                            + " to "
                            + top
                            + ". Widen it with --floor and --bound.");
                  }
                  return Double.isNaN(value)
                      ? value
                      : floor + u * (top - floor) < value ? top : floor;
                }));
  }
}
