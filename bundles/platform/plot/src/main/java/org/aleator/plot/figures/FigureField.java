package org.aleator.plot.figures;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/**
 * The figure of any result that carries its own, in the field {@code figure}, as those of the plot
 * commands do.
 */
@Component
@Algorithm(name = "drawn", summary = "The figure that a result carries itself")
public final class FigureField implements Illustrator {
  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    if (!(result.asMap().get("figure") instanceof Fields figure)) {
      return Optional.empty();
    }
    return Optional.of(
        new Figure(
            (int) figure.number("columns"),
            each(figure, "panels")
                .map(
                    panel ->
                        new Figure.Panel(
                            text(panel, "title"),
                            text(panel, "x_label"),
                            text(panel, "y_label"),
                            each(panel, "layers").map(FigureField::layer).toList(),
                            ((List<?>) Objects.requireNonNull(panel.get("categories")))
                                .stream().map(String::valueOf).toList(),
                            axis(panel, "x_axis"),
                            axis(panel, "y_axis")))
                .toList()));
  }

  /** A figure that 0.1.0 saved does not name its axes. */
  private static Axis axis(Fields panel, String name) {
    return panel.asMap().containsKey(name)
        ? Axis.valueOf(text(panel, name).toUpperCase(Locale.ROOT))
        : Axis.LINEAR;
  }

  private static Layer layer(Fields layer) {
    return new Layer(
        Figure.Mark.valueOf(text(layer, "mark").toUpperCase(Locale.ROOT)),
        text(layer, "label"),
        (int) layer.number("color"),
        layer.numbers("x"),
        layer.numbers("y"),
        layer.numbers("z"));
  }

  private static String text(Fields fields, String name) {
    return String.valueOf(fields.get(name));
  }

  private static Stream<Fields> each(Fields fields, String name) {
    return ((List<?>) Objects.requireNonNull(fields.get(name))).stream().map(Fields.class::cast);
  }
}
