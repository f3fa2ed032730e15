package org.aleator.variates.universal;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.numerical.UpperHull;
import org.aleator.variates.survey.UnivariateSurvey;
import org.osgi.service.component.annotations.Component;

/** The hull between two points is made of the neighbouring chords, extended. */
@Component
@Algorithm(
    name = "secant-rejection",
    summary = "A log-concave density, under a hull of extended chords",
    advice = "As adaptive-rejection, when there is no derivative",
    literature = "Gilks (1992)")
public final class SecantRejection implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    return LogConcaveHull.sampler(
        new UnivariateSurvey(NumericalInversion.continuous(target, run), run),
        x -> 0,
        UpperHull::ofChords);
  }
}
