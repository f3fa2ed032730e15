package org.aleator.filtering.reports;

import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/** A simulated path, whose first column is the time. */
public record SimulatedSeriesReport(@Inline Table subject)
    implements Presentation<Table>, Tabulated, Illustrated {
  @Override
  public Tables tables() {
    return Tables.none().shown("rows", subject).main("rows");
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.stacked(
            subject.columns().stream()
                .skip(1)
                .map(
                    column ->
                        Panel.of(
                            column.name(),
                            "time step",
                            column.name(),
                            Layers.line("", 0, column.numbers())))
                .toList()));
  }
}
