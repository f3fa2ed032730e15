package org.aleator.montecarlo.estimators;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.models.ExponentialTilt;
import org.aleator.montecarlo.models.RandomVariable;
import org.osgi.service.component.annotations.Component;

/** Importance sampling from the model's own laws times exp(theta x). */
@Component
@Algorithm(
    name = "tilted",
    summary = "Exponential tilting, solved for a given mean",
    advice = "For the far tail of a light-tailed variable or sum",
    literature = "Siegmund (1976)")
public record TiltedSampling(
    @Option("The mean that each tilted variable is to have") Optional<Double> tiltMean,
    @Option("The tilt itself, in place of --tilt-mean") Optional<Double> tilt,
    @Option(value = "The variables to tilt; by default all whose law is fixed", commas = true)
        List<String> tiltVariables)
    implements MeanEstimator, VarianceReduction {
  /** With no tilt yet. */
  public TiltedSampling() {
    this(Optional.empty(), Optional.empty(), List.of());
  }

  @Override
  public Stage stage() {
    return Stage.LAW;
  }

  @Override
  public void apply(SamplingDesign design, Run run) {
    List<String> fixed =
        design.source().draws().stream()
            .filter(draw -> draw.target().fixed().isPresent())
            .map(RandomVariable::name)
            .toList();
    if (tiltMean.isPresent() == tilt.isPresent() || fixed.isEmpty()) {
      throw new InputException(
          "The tilted method needs either --tilt-mean or --tilt, and a variable that is drawn from a fixed law.");
    }
    for (String name : tiltVariables) {
      if (!fixed.contains(name)) {
        throw InputException.unknown("variable of a fixed law", name, fixed);
      }
    }
    design.redraw(
        draw ->
            draw.target()
                .fixed()
                .filter(law -> tiltVariables.isEmpty() || tiltVariables.contains(draw.name()))
                .map(ExponentialTilt::new)
                .map(
                    laws ->
                        laws.apply(
                            draw, tilt.orElseGet(() -> laws.solve(tiltMean.orElseThrow())), run))
                .orElse(draw));
  }
}
