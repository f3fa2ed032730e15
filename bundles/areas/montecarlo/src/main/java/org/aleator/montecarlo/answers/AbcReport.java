package org.aleator.montecarlo.answers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.montecarlo.AbcPosterior;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The answer of {@code montecarlo:abc}. */
public record AbcReport(
    Map<String, @Nullable Double> estimate,
    Map<String, @Nullable Double> se,
    double acceptance,
    long n,
    @Detail Optional<Table> draws,
    @Unlisted AbcPosterior subject,
    @Unlisted double level,
    Verdict verdict)
    implements Outcome, Presentation<AbcPosterior>, Tabulated, Illustrated {
  /** Of a posterior whose intervals are at this level. */
  public static AbcReport of(AbcPosterior found, double level) {
    Map<String, @Nullable Double> estimate = new LinkedHashMap<>();
    Map<String, @Nullable Double> se = new LinkedHashMap<>();
    found
        .means()
        .forEach(
            (name, mean) -> {
              estimate.put(name, mean.estimate());
              se.put(name, mean.se());
            });
    return new AbcReport(
        estimate, se, found.acceptance(), found.n(), found.draws(), found, level, found.verdict());
  }

  @Override
  public Tables tables() {
    Tables tables =
        Tables.none()
            .shown("estimates", MeanViews.estimates(subject.means()))
            .summary("level", level);
    return draws.map(kept -> tables.detail("draws", () -> MeanViews.draws(kept))).orElse(tables);
  }

  @Override
  public Optional<Figure> figure() {
    return draws
        .filter(kept -> kept.rowCount() > 0)
        .map(
            kept ->
                Figure.stacked(
                    kept.columns().stream()
                        .limit(12)
                        .map(
                            column ->
                                Panel.of(
                                    "Accepted draws",
                                    column.name(),
                                    "density",
                                    Layers.histogram("", column.numbers(), Optional.empty())))
                        .toList()));
  }
}
