package org.aleator.variates.events;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.EventProcess;
import org.aleator.variates.survey.GaussPanels;
import org.aleator.variates.survey.InverseTable;
import org.aleator.variates.survey.UnivariateSurvey;

/**
 * The expected number of events in a span, and the time by which each share of them is expected.
 */
record CumulativeIntensity(double total, DoubleUnaryOperator time) {
  static CumulativeIntensity of(EventProcess.Intensity intensity, Run run) {
    Interval span = Intensities.span(intensity);
    double length = span.upper() - span.lower();
    OptionalDouble constant = Intensities.constant(intensity);
    if (constant.isPresent()) {
      return new CumulativeIntensity(
          Intensities.expected(constant.getAsDouble() * length),
          share -> span.lower() + share * length);
    }
    GaussPanels panels =
        new GaussPanels(new UnivariateSurvey(Intensities.density(intensity), run), run);
    return new CumulativeIntensity(
        Intensities.expected(Math.exp(panels.logMass())),
        new InverseTable(panels::cdf, panels.knots(), 1e-10, run)::quantile);
  }
}
