package org.aleator.conformance.variates;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.variates.EventProcess;
import org.osgi.service.component.annotations.Component;

/** The counts of a Poisson process are Poisson, and its points are spread as its rate is. */
@Component
@Algorithm(name = "event-process", summary = "Poisson counts, and points spread as the rate is")
public final class EventProcessChecks implements Conformance<EventProcess> {
  @Override
  public Class<EventProcess> kind() {
    return EventProcess.class;
  }

  @Override
  public void check(EventProcess method, Checks checks) {
    double[] zero = {0};
    double[] one = {1};
    checks.known(
        "a constant rate",
        run ->
            fit(
                method,
                new EventProcess.Intensity(x -> 3, one, new double[] {3}),
                "uniform(1, 3)",
                run));
    checks.known(
        "a rising rate",
        run ->
            fit(
                method,
                new EventProcess.Intensity(x -> 18 * x[0] * x[0], zero, one),
                "beta(3, 1)",
                run));
    checks.known(
        "a rate in the plane",
        run ->
            fit(
                method,
                new EventProcess.Intensity(
                    x -> 6 * x[0] * x[1], new double[2], new double[] {1, 2}),
                "beta(2, 1)",
                run));
    checks.refuses(
        "a negative rate",
        run ->
            method.prepare(new EventProcess.Intensity(x -> x[0] - 0.5, zero, one), run).draw(run));
  }

  /** Each intensity has 6 events on average. */
  private static void fit(
      EventProcess method, EventProcess.Intensity intensity, String spread, Run run) {
    EventProcess.Events events = method.prepare(intensity, run);
    List<double[]> all = Stream.generate(() -> events.draw(run)[0]).limit(4000).toList();
    GoodnessOfFit.require(
        all.stream().mapToDouble(times -> times.length).toArray(),
        GoodnessOfFit.law("poisson(6)", run),
        0);
    GoodnessOfFit.require(
        all.stream().flatMapToDouble(Arrays::stream).toArray(), GoodnessOfFit.law(spread, run), 0);
  }
}
