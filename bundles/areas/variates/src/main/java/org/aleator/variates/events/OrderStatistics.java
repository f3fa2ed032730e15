package org.aleator.variates.events;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.EventProcess;
import org.aleator.variates.laws.Poisson;
import org.osgi.service.component.annotations.Component;

/** Given their number, the events are independent, with a density in proportion to the rate. */
@Component
@Algorithm(name = "order-statistics", summary = "A Poisson number of independent times, sorted")
public final class OrderStatistics implements EventProcess {
  @Override
  public EventProcess.Events prepare(EventProcess.Intensity intensity, Run run) {
    CumulativeIntensity clock = CumulativeIntensity.of(intensity, run);
    Distribution number = new Poisson().of(clock.total());
    return own -> {
      own.checkpoint();
      double[] u = new double[(int) number.draw(own.stream())];
      own.stream().uniforms(u, u.length);
      return new double[][] {Arrays.stream(u).map(clock.time()).sorted().toArray()};
    };
  }
}
