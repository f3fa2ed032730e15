package org.aleator.em.methods;

import java.util.function.IntFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.em.driver.MaximizationStep;
import org.osgi.service.component.annotations.Component;

/**
 * Averages Q over draws of the missing data, more of them in each iteration so that the noise dies
 * down.
 */
@Component
@Algorithm(
    name = "monte-carlo",
    summary = "A simulated E-step",
    advice = "When the expectation has no closed form",
    literature = "Wei and Tanner (1990)")
public record MonteCarloEm(
    @Option(value = "The draws of the first E-step", min = 1) int draws,
    @Option(value = "The factor on the draws in each iteration", min = 1) double growth,
    @Option(value = "The most draws of an E-step", min = 1) int maxDraws)
    implements EmMethod {
  /** The defaults. */
  public MonteCarloEm() {
    this(1000, 1.3, 200_000);
  }

  @Override
  public Iterate step(LatentModel model, Iterate from, Run run) {
    IntFunction<Expectation> imputer =
        model
            .imputer(from.theta(), run)
            .orElseThrow(
                () ->
                    new InputException(
                        "monte-carlo needs a model that draws its missing data: em:run with --draw."));
    Expectation e =
        imputer.apply(
            (int) Math.min(Math.max(draws, maxDraws), draws * Math.pow(growth, from.count())));
    return from.next(model, MaximizationStep.maximum(model, e, from.theta(), run), run);
  }

  @Override
  public boolean isRandom() {
    return true;
  }
}
