package org.aleator.plot.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/**
 * What a plot command gives.
 *
 * @param values how many values it drew
 * @param drawing the figure, as the field {@code figure}
 * @param table the numbers that were worked out to be drawn, if any were
 */
record Picture(int values, @Inline Drawing drawing, @Inline Optional<Table> table)
    implements Illustrated, Tabulated {
  Picture(int values, Figure figure) {
    this(values, new Drawing(figure), Optional.empty());
  }

  Picture with(Table numbers) {
    return new Picture(values, drawing, Optional.of(numbers));
  }

  record Drawing(@Detail Figure figure) {}

  @Override
  public Optional<Figure> figure() {
    return Optional.of(drawing.figure());
  }

  @Override
  public Tables tables() {
    return table
        .map(numbers -> Tables.none().shown("table", numbers).main("table"))
        .orElse(Tables.none());
  }

  /** The panels that fit in one figure, with a warning if some do not. */
  static Figure stacked(List<Figure.Panel> panels, Run run) {
    Figure figure = Figure.stacked(panels);
    if (figure.panels().size() < panels.size()) {
      run.warn(
          "Only the first "
              + figure.panels().size()
              + " of "
              + panels.size()
              + " panels are drawn. Pick others with --columns.");
    }
    return figure;
  }
}
