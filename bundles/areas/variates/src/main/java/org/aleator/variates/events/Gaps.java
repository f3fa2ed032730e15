package org.aleator.variates.events;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.EventProcess;
import org.osgi.service.component.annotations.Component;

/** Adds up exponential gaps. */
@Component
@Algorithm(name = "gaps", summary = "A constant rate, by adding up exponential gaps")
public final class Gaps implements EventProcess {
  @Override
  public EventProcess.Events prepare(EventProcess.Intensity intensity, Run run) {
    Interval span = Intensities.span(intensity);
    double length = span.upper() - span.lower();
    double mean =
        Intensities.expected(
            length
                * Intensities.constant(intensity)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "gaps needs a constant rate. Use thinning or time-change.")));
    return own ->
        new double[][] {
          Intensities.arrivals(mean, own).map(share -> span.lower() + share * length).toArray()
        };
  }
}
