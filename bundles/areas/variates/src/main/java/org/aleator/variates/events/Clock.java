package org.aleator.variates.events;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.EventProcess;
import org.aleator.variates.survey.InverseTable;
import org.aleator.variates.survey.Line;
import org.aleator.variates.survey.Panels;

/**
 * The expected number of events in a span, and the time by which each share of them is expected.
 */
record Clock(double total, DoubleUnaryOperator time) {
  static Clock of(EventProcess.Intensity intensity, Run run) {
    Interval span = Rates.span(intensity);
    double length = span.upper() - span.lower();
    OptionalDouble constant = Rates.constant(intensity);
    if (constant.isPresent()) {
      return new Clock(
          Rates.expected(constant.getAsDouble() * length), share -> span.lower() + share * length);
    }
    Panels panels = new Panels(new Line(Rates.density(intensity), run), run);
    return new Clock(
        Rates.expected(Math.exp(panels.logMass())),
        new InverseTable(panels::cdf, panels.knots(), 1e-10, run)::quantile);
  }
}
