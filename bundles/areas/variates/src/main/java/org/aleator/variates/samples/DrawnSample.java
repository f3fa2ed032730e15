package org.aleator.variates.samples;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.jspecify.annotations.Nullable;

/**
 * Draws from a target. With a CSV file they are written as they are made, in constant memory.
 *
 * @param draws the field {@code values}, unless the draws were too many to hold
 * @param held the same, by variable
 */
public record DrawnSample(
    long n,
    SampleTally.Summary summary,
    Optional<Double> acceptance,
    Optional<Long> evaluations,
    @Inline Map<String, Object> setup,
    @Inline Optional<Object> draws,
    @Unlisted List<String> names,
    @Unlisted Map<String, double[]> held,
    @Unlisted String title)
    implements Tabulated, Illustrated {
  /** The values in a block. */
  private static final int BLOCK = 1 << 16;

  private static final int MOST_SHOWN = 100;
  private static final int MOST_HELD = 10_000_000;

  private record Few(Object values) {}

  private record Many(@Detail Object values) {}

  private record Block(
      long first, double[][] values, SampleTally[] tallies, Variates.Work work, byte[] text) {}

  /** What the blocks add up to. */
  private static final class Totals {
    final SampleTally[] tallies;
    final double[][] held;
    Variates.Work work = Variates.Work.NONE;

    Totals(int dimension, int kept) {
      tallies = Collections.nCopies(dimension, SampleTally.NONE).toArray(SampleTally[]::new);
      held = new double[dimension][kept];
    }

    void add(Block block) {
      work = work.plus(block.work);
      for (int j = 0; j < tallies.length; j++) {
        tallies[j] = tallies[j].plus(block.tallies[j]);
        if (held[j].length > 0) {
          System.arraycopy(block.values[j], 0, held[j], (int) block.first, block.values[j].length);
        }
      }
    }
  }

  /** Draws n times from the target, whose coordinates have these names. */
  public static DrawnSample of(
      Target target,
      List<String> names,
      VariateMethod method,
      long n,
      Optional<String> outFile,
      String title,
      Run run) {
    Optional<String> csv = outFile.filter(file -> file.toLowerCase(Locale.ROOT).endsWith(".csv"));
    boolean holds = n <= (csv.isPresent() ? BLOCK : MOST_HELD) / names.size();
    if (!holds && csv.isEmpty() && outFile.isPresent()) {
      throw new InputException("Over " + MOST_HELD + " values can only be written to a .csv file.");
    }
    Variates variates = method.prepare(target, run);
    Totals totals = new Totals(names.size(), holds ? (int) n : 0);
    if (csv.isPresent()) {
      run.write(
          csv.get(),
          out -> {
            out.write((String.join(",", names) + "\n").getBytes(StandardCharsets.UTF_8));
            draw(variates, n, totals, Optional.of(out), run);
          });
    } else {
      draw(variates, n, totals, Optional.empty(), run);
    }
    Object values = names.size() == 1 ? totals.held[0] : byName(names, totals.held);
    return new DrawnSample(
        n,
        SampleTally.summary(names, totals.tallies, run),
        Optional.of(totals.work.proposals())
            .filter(count -> count > 0)
            .map(count -> (double) n / count),
        Optional.of(totals.work.evaluations()).filter(count -> count > 0),
        variates.setup(),
        Optional.<Object>of(n <= MOST_SHOWN ? new Few(values) : new Many(values))
            .filter(draws -> holds),
        names,
        holds ? byName(names, totals.held) : Map.of(),
        title);
  }

  static Map<String, double[]> byName(List<String> names, double[][] columns) {
    Map<String, double[]> table = new LinkedHashMap<>();
    IntStream.range(0, columns.length).forEach(j -> table.put(names.get(j), columns[j]));
    return table;
  }

  private static void draw(
      Variates variates, long n, Totals totals, Optional<OutputStream> out, Run run) {
    int dimension = totals.tallies.length;
    int size = Math.max(64, BLOCK / dimension);
    run.blocks(
        (n - 1) / size + 1,
        (index, own) -> {
          double[][] values = new double[dimension][(int) Math.min(size, n - index * size)];
          Variates.Work work = variates.draw(values, values[0].length, own);
          return new Block(
              index * size,
              values,
              Arrays.stream(values).map(SampleTally::of).toArray(SampleTally[]::new),
              work,
              out.isPresent() ? rows(values) : new byte[0]);
        },
        block -> {
          totals.add(block);
          try {
            if (out.isPresent()) {
              out.get().write(block.text);
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static byte[] rows(double[][] columns) {
    StringBuilder text = new StringBuilder(20 * columns.length * columns[0].length);
    for (int i = 0; i < columns[0].length; i++) {
      for (int j = 0; j < columns.length; j++) {
        double x = columns[j][i];
        if (x == Math.rint(x) && Math.abs(x) < 1e15) {
          text.append((long) x);
        } else {
          text.append(x);
        }
        text.append(j + 1 == columns.length ? '\n' : ',');
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none();
    if (!held.isEmpty()) {
      Table table = table(held);
      tables =
          (n <= MOST_SHOWN ? tables.shown("draws", table) : tables.detail("draws", () -> table))
              .main("draws");
    }
    tables = tables.shown("moments", summary.table(names));
    for (Map.Entry<String, @Nullable Object> setting : Fields.of(setup).asMap().entrySet()) {
      if (setting.getValue() instanceof double[] several) {
        tables = tables.summary(setting.getKey(), Arrays.toString(several));
      }
    }
    return tables;
  }

  static Table table(Map<String, double[]> columns) {
    return Table.of(
        columns.entrySet().stream().map(e -> Column.of(e.getKey(), e.getValue())).toList());
  }

  @Override
  public Optional<Figure> figure() {
    return held.isEmpty() ? Optional.empty() : Optional.of(figure(title, table(held).columns()));
  }

  /** A histogram of one variable, or the first two against each other. */
  static Figure figure(String title, List<Column> columns) {
    Column first = columns.get(0);
    return columns.size() == 1
        ? Figure.of(
            title,
            first.name(),
            "density",
            List.of(Layers.histogram("", first.numbers(), Optional.empty())))
        : Figure.of(
            title,
            first.name(),
            columns.get(1).name(),
            List.of(Layer.of(Mark.POINTS, "", 0, first.numbers(), columns.get(1).numbers())));
  }
}
