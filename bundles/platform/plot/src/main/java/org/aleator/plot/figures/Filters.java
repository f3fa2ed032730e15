package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** Hidden states through time. */
@Component
@Algorithm(name = "filters", summary = "Filtered, smoothed and forecast states with their bands")
public final class Filters implements Illustrator {
  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    List<Figure.Panel> panels =
        switch (command) {
          case "filtering:filter", "filtering:smooth" -> bands(result, "states", "time step");
          case "filtering:predict" ->
              Stream.of("observations", "states")
                  .flatMap(part -> bands(result, part, "steps ahead").stream())
                  .toList();
          case "filtering:simulate" ->
              Parts.fields(result, "columns").keySet().stream()
                  .skip(1)
                  .map(
                      name ->
                          Parts.panel(
                              name,
                              "time step",
                              name,
                              Parts.line("", 0, Parts.numbers(result, "columns", name))))
                  .toList();
          case "filtering:hmm" ->
              Stream.of(Parts.numbers(result, "path"))
                  .filter(path -> path.length > 0)
                  .map(
                      path ->
                          Parts.panel(
                              "The likeliest states",
                              "time step",
                              "state",
                              Parts.line("", 0, path)))
                  .toList();
          default -> List.of();
        };
    return panels.isEmpty() ? Optional.empty() : Optional.of(Parts.stacked(panels));
  }

  private static List<Figure.Panel> bands(Fields result, String part, String xLabel) {
    List<Figure.Panel> panels = new ArrayList<>();
    for (String name : Parts.fields(result, part).keySet()) {
      double[] mean = Parts.numbers(result, part, name, "mean");
      if (mean.length > 0) {
        String label = String.format(Locale.ROOT, "%.3g%% band", 100 * result.number("level"));
        panels.add(
            Parts.panel(
                name,
                xLabel,
                name,
                new Layer(
                    Mark.BAND,
                    label,
                    0,
                    Parts.counting(mean.length),
                    Parts.numbers(result, part, name, "lower"),
                    Parts.numbers(result, part, name, "upper")),
                Parts.line("mean", 0, mean)));
      }
    }
    return panels;
  }
}
