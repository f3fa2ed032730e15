package org.aleator.mcmc.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.mcmc.DrawsDiagnoser;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Summary;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The diagnostics of draws. What is undefined is null. */
public record DiagnosisReport(
    Map<String, Row> parameters,
    Map<String, double @Nullable []> autocorrelation,
    int chains,
    long iterations,
    Optional<Long> divergences,
    Optional<double[]> ebfmi,
    Verdict verdict,
    @Unlisted DrawsDiagnoser.Diagnosis subject,
    @Unlisted double level)
    implements Outcome, Presentation<DrawsDiagnoser.Diagnosis>, Tabulated, Illustrated {
  private static final int MOST_DRAWN = 8;

  /** The summary of one quantity. */
  public record Row(@Inline Summary summary, @Nullable Double longRunVariance) {}

  /** With intervals at this level. */
  public static DiagnosisReport of(DrawsDiagnoser.Diagnosis diagnosis, double level) {
    Posterior posterior = diagnosis.posterior();
    Map<String, Row> rows = new LinkedHashMap<>();
    Map<String, double @Nullable []> autocorrelation = new LinkedHashMap<>();
    posterior
        .parameters()
        .forEach(
            (name, summary) -> {
              rows.put(name, new Row(summary, diagnosis.longRunVariance().get(name)));
              autocorrelation.put(name, diagnosis.autocorrelation().get(name));
            });
    return new DiagnosisReport(
        rows,
        autocorrelation,
        posterior.chains(),
        posterior.iterations(),
        posterior.divergences(),
        posterior.ebfmi(),
        posterior.verdict(),
        diagnosis,
        level);
  }

  @Override
  public Tables tables() {
    Tables sampled = subject.posterior().tables(level);
    Tables tables = Tables.none().shown("parameters", Table.ofRecords("term", parameters));
    Map<String, double[]> known = subject.autocorrelation();
    if (!known.isEmpty()) {
      List<double[]> rows = List.copyOf(known.values());
      List<Column> columns =
          new ArrayList<>(List.of(Column.ofValues("term", List.copyOf(known.keySet()))));
      IntStream.range(0, rows.get(0).length)
          .forEach(
              lag ->
                  columns.add(
                      Column.of(
                          "lag_" + lag, rows.stream().mapToDouble(row -> row[lag]).toArray())));
      tables = tables.shown("autocorrelation", Table.of(columns));
    }
    for (String part : List.of("chains", "divergences")) {
      tables = sampled.names().contains(part) ? tables.shown(part, sampled.get(part)) : tables;
    }
    return tables.detail("estimates", () -> sampled.get("estimates")).main("parameters");
  }

  @Override
  public Optional<Figure> figure() {
    List<Layer> layers = new ArrayList<>();
    subject.autocorrelation().entrySet().stream()
        .limit(MOST_DRAWN)
        .forEach(
            entry ->
                layers.add(
                    Layer.of(
                        Mark.LINE,
                        entry.getKey(),
                        layers.size(),
                        IntStream.range(0, entry.getValue().length).asDoubleStream().toArray(),
                        entry.getValue())));
    return layers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Figure.of("The autocorrelation of the draws", "lag", "autocorrelation", layers));
  }
}
