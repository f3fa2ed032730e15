package org.aleator.variates.events;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.EventProcess;
import org.osgi.service.component.annotations.Component;

/**
 * Proposes at the greatest rate, and keeps each event with the chance that its own rate is of that.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "thinning",
    summary = "Events at the greatest rate, each kept in proportion to its own",
    literature = "Lewis and Shedler (1979)")
public record Thinning(
    @Option(value = "A rate that is never exceeded; it is found if none is given", above = 0)
        Optional<Double> bound)
    implements EventProcess {
  /** With the defaults. */
  public Thinning() {
    this(Optional.empty());
  }

  @Override
  public EventProcess.Events prepare(EventProcess.Intensity intensity, Run run) {
    Interval span = Intensities.span(intensity);
    double length = span.upper() - span.lower();
    double ceiling = Intensities.ceiling(intensity, bound, run);
    double mean = Intensities.expected(ceiling * length);
    return own ->
        new double[][] {
          Intensities.arrivals(mean, own)
              .map(share -> span.lower() + share * length)
              .filter(t -> Intensities.keeps(intensity, ceiling, own.stream(), t))
              .toArray()
        };
  }
}
