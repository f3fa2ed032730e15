package org.aleator.internal;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.result.Fields;

/** The options of any command's figure. A result keeps them, as a note in its provenance. */
public record FigureOptions(
    @Option("The figure's title") Optional<String> title,
    @Option("The label of the figure's horizontal axis") Optional<String> xLabel,
    @Option("The label of the figure's vertical axis") Optional<String> yLabel,
    @Option("Give the figure a logarithmic horizontal axis") Optional<Boolean> logX,
    @Option("Give the figure a logarithmic vertical axis") Optional<Boolean> logY,
    @Option(value = "The figure's width in pixels", min = 200, max = 5000) Optional<Integer> width,
    @Option(value = "The figure's height in pixels", min = 150, max = 5000)
        Optional<Integer> height,
    @Option(value = "The figure's width, where --width is the method's own", min = 200, max = 5000)
        Optional<Integer> plotWidth) {
  /** The name of the note. */
  public static final String NOTE = "figure";

  /** The names of the options. */
  public static final List<String> NAMES =
      List.of("title", "x-label", "y-label", "log-x", "log-y", "width", "height", "plot-width");

  /** None given. */
  public FigureOptions() {
    this(
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** These options, and for the rest those that the result was made with. */
  public FigureOptions over(Fields result) {
    if (!(result.asMap().get("provenance") instanceof Fields provenance
        && provenance.asMap().get(NOTE) instanceof Fields noted)) {
      return this;
    }
    return new FigureOptions(
        title.or(() -> field(noted, "title", String.class)),
        xLabel.or(() -> field(noted, "x_label", String.class)),
        yLabel.or(() -> field(noted, "y_label", String.class)),
        logX.or(() -> field(noted, "log_x", Boolean.class)),
        logY.or(() -> field(noted, "log_y", Boolean.class)),
        anyWidth().or(() -> pixels(noted, "plot_width")).or(() -> pixels(noted, "width")),
        height.or(() -> pixels(noted, "height")),
        Optional.empty());
  }

  /** The width, under either of its names. */
  public Optional<Integer> anyWidth() {
    return plotWidth.or(() -> width);
  }

  private static Optional<Integer> pixels(Fields noted, String name) {
    return field(noted, name, Number.class).map(Number::intValue);
  }

  private static <T> Optional<T> field(Fields noted, String name, Class<T> type) {
    return Optional.ofNullable(noted.asMap().get(name)).filter(type::isInstance).map(type::cast);
  }
}
