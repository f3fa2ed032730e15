package org.aleator.variates.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.EventProcess;
import org.aleator.variates.samples.EventSample;
import org.osgi.service.component.annotations.Component;

/** Realisations of a Poisson process. */
@Component
@Command(
    name = "variates:events",
    summary = "Draw the events of a Poisson process, in time or in the plane",
    example = "--rate '3 + 2 * sin(t)' --upper 10 --seed 1",
    parts = {"events", "draws", "moments"})
public final class DrawEvents implements Operation<DrawEvents.Options> {
  public record Options(
      @Option("The rate, as a formula in the time, or in x and y") String rate,
      @Option("The start, or a rectangle's lower corner; 0 if none is given")
          Optional<double[]> lower,
      @Option(value = "The end, or a rectangle's upper corner", byDefault = "1") double[] upper,
      @Option("How to draw; gaps for a constant rate, planar for a rectangle, and else thinning")
          Selection<EventProcess> method,
      @Option(value = "How many realisations", byDefault = "1", min = 1, max = 1e7) int n,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public EventSample run(Options options, Run run) {
    Formula rate = run.use(Language.class).formula(options.rate(), options.let(), run);
    boolean plane = options.upper().length > 1;
    List<String> names =
        plane ? List.of("x", "y") : rate.variables().size() == 1 ? rate.variables() : List.of("t");
    if (options.upper().length > 2) {
      throw new InputException("--upper has one value for a time, or two for a rectangle.");
    }
    EventProcess.Intensity intensity =
        new EventProcess.Intensity(
            rate.function(names),
            options.lower().orElse(new double[names.size()]),
            options.upper());
    EventProcess.Events events =
        options
            .method()
            .orElse(plane ? "planar" : rate.variables().isEmpty() ? "gaps" : "thinning")
            .prepare(intensity, run);

    return EventSample.of(events, names, options.n(), run);
  }
}
