package org.aleator.filtering.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.HmmInference;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The states of a hidden Markov chain, unless it cannot have given the data. */
public sealed interface DecodingReport extends Tabulated {
  /** Of the states along these data. */
  static DecodingReport of(HmmInference.Decoding decoding, Table data) {
    Map<String, Object> table = new LinkedHashMap<>(Map.of("state", decoding.path()));
    decoding
        .probabilities()
        .ifPresent(
            all ->
                IntStream.range(0, all.columns())
                    .forEach(j -> table.put("p" + (j + 1), all.column(j))));
    return new Decoded(decoding, table, data.rowNumbers());
  }

  /** The states. The field {@code table} repeats them as columns. */
  record Decoded(
      @Inline HmmInference.Decoding subject,
      @Detail Map<String, Object> table,
      @Unlisted Column rows)
      implements DecodingReport, Presentation<HmmInference.Decoding>, Illustrated {
    private double[] path() {
      return Arrays.stream(subject.path()).asDoubleStream().toArray();
    }

    @Override
    public Tables tables() {
      List<Column> columns = new ArrayList<>(List.of(Column.of("state", path())));
      subject
          .probabilities()
          .ifPresent(
              all ->
                  IntStream.range(0, all.columns())
                      .forEach(j -> columns.add(Column.of("p" + (j + 1), all.column(j)))));
      return Tables.none().shown("rows", Table.of(columns).with(rows)).main("rows");
    }

    @Override
    public Optional<Figure> figure() {
      return Optional.of(
          Figure.of(
              "The likeliest states", "time step", "state", List.of(Layers.line("", 0, path()))));
    }
  }

  /** An observation is impossible. */
  record Impossible(@Nullable Double loglik, Verdict verdict) implements DecodingReport, Outcome {
    @Override
    public Tables tables() {
      return Tables.none();
    }
  }
}
