package org.aleator.montecarlo.estimators;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.osgi.service.component.annotations.Component;

/** Averages the value's conditional mean, which never varies more than the value. */
@Component
@Algorithm(
    name = "conditional",
    summary = "Rao-Blackwellisation: averages a conditional mean of the value",
    advice = "When part of the randomness can be integrated by hand",
    literature = "Trotter and Tukey (1956)")
public record RaoBlackwell(
    @Option("The mean of --f given some of the variables, as a formula in those")
        Optional<Object> conditional)
    implements MeanEstimator, VarianceReduction {
  /** With no formula yet. */
  public RaoBlackwell() {
    this(Optional.empty());
  }

  @Override
  public Stage stage() {
    return Stage.VALUE;
  }

  @Override
  public void apply(SamplingDesign design, Run run) {
    design.replace(
        design.quantity(
            conditional.orElseThrow(
                () ->
                    new InputException(
                        "The conditional method needs --conditional, the mean of --f given some of the variables.")),
            run));
  }
}
