package org.aleator.plot.canvas;

import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.aleator.plot.figures.GenericFigure;

/** Finds a result's figure. */
final class Figures {
  private Figures() {}

  static Figure of(Fields result, Run run) {
    String command =
        result.asMap().get("provenance") instanceof Fields provenance
            ? String.valueOf(provenance.get("command"))
            : "";
    return run.names(Illustrator.class).stream()
        .flatMap(name -> run.use(Illustrator.class, name).draw(command, result, run).stream())
        .findFirst()
        .or(result::figure)
        .or(() -> GenericFigure.of(command, result.tables()))
        .orElseThrow(
            () ->
                new InputException(
                    "This result of "
                        + command
                        + " has nothing to draw. To draw a formula or columns, use plot:line or plot:scatter."));
  }
}
