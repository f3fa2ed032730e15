package org.aleator.mcmc.reports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.mcmc.ChainSimulator;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/** A path, and the average of the named function along it. */
public record RealizationReport(
    @Inline ChainSimulator.Realization subject, @Unlisted String name, @Unlisted double level)
    implements Presentation<ChainSimulator.Realization>, Tabulated, Illustrated {
  @Override
  public Tables tables() {
    Tables tables =
        Tables.none()
            .shown(
                "estimates",
                MonteCarloTables.estimates(
                    List.of(name),
                    new double[] {MonteCarloTables.orNaN(subject.estimate())},
                    new double[] {MonteCarloTables.orNaN(subject.se())},
                    level));
    if (subject.occupation().isPresent()) {
      Map<String, Double> shares = subject.occupation().get();
      tables =
          tables.shown(
              "occupation",
              Table.of(
                  Column.of(
                      "state", shares.keySet().stream().mapToDouble(Double::parseDouble).toArray()),
                  Column.ofValues("share", List.copyOf(shares.values()))));
    }
    return tables.detail("path", subject::path);
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.of(
            "The chain's path",
            "step",
            "x",
            List.of(Layers.line("", 0, subject.path().column("x").numbers()))));
  }
}
