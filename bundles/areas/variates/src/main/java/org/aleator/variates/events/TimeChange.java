package org.aleator.variates.events;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.EventProcess;
import org.osgi.service.component.annotations.Component;

/** Maps a process of rate 1 through the inverse of the integrated rate. */
@Component
@Algorithm(
    name = "time-change",
    summary = "Events of rate 1, mapped through the inverse of the integrated rate",
    advice = "When the rate varies widely, or is unbounded",
    literature = "Cinlar (1975)")
public final class TimeChange implements EventProcess {
  @Override
  public EventProcess.Events prepare(EventProcess.Intensity intensity, Run run) {
    CumulativeIntensity clock = CumulativeIntensity.of(intensity, run);
    return own ->
        new double[][] {
          Intensities.arrivals(clock.total(), own).map(clock.time()).sorted().toArray()
        };
  }
}
