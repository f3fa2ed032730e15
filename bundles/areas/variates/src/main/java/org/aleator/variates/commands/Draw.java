package org.aleator.variates.commands;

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
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.osgi.service.component.annotations.Component;

/**
 * Draws from a law or a density. With {@code --out FILE.csv} they are written as they are made, in
 * constant memory.
 */
@Component
@Command(
    name = "variates:draw",
    summary = "Draw from a named law or from an unnormalised density",
    example = "--density 'x^5 * (1-x)^2' --lower 0 --upper 1 --n 10000 --seed 1",
    streams = "csv")
public final class Draw implements Operation<Draw.Options> {
  /** The values in a block. */
  private static final int BLOCK = 1 << 16;

  private static final int MOST_SHOWN = 100;
  private static final int MOST_HELD = 10_000_000;

  public record Options(
      TargetOptions target,
      @Option("How to draw") VariateMethod method,
      @Option(value = "How many draws", byDefault = "10", min = 1) long n,
      @Option("Write the full result to this file; a .csv file takes any number of draws")
          Optional<String> out) {}

  private record Answer(
      long n,
      Tally.Summary summary,
      Optional<Double> acceptance,
      Optional<Long> evaluations,
      @Inline Map<String, Object> setup,
      @Inline Optional<Object> draws) {}

  private record Few(Object values) {}

  private record Many(@Detail Object values) {}

  private record Block(
      long first, double[][] values, Tally[] tallies, Variates.Work work, byte[] text) {}

  /** What the blocks add up to. */
  private static final class Totals {
    final Tally[] tallies;
    final double[][] held;
    Variates.Work work = Variates.Work.NONE;

    Totals(int dimension, int kept) {
      tallies = Collections.nCopies(dimension, Tally.NONE).toArray(Tally[]::new);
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

  @Override
  public Object run(Options options, Run run) {
    TargetOptions.Labelled target = options.target().read(run);
    List<String> names = target.names();
    long n = options.n();
    Optional<String> csv =
        options.out().filter(file -> file.toLowerCase(Locale.ROOT).endsWith(".csv"));
    boolean holds = n <= (csv.isPresent() ? BLOCK : MOST_HELD) / names.size();
    if (!holds && csv.isEmpty() && options.out().isPresent()) {
      throw new InputException("Over " + MOST_HELD + " values can only be written to a .csv file.");
    }
    Variates variates = options.method().prepare(target.target(), run);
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
    return new Answer(
        n,
        Tally.summary(names, totals.tallies, run),
        Optional.of(totals.work.proposals())
            .filter(count -> count > 0)
            .map(count -> (double) n / count),
        Optional.of(totals.work.evaluations()).filter(count -> count > 0),
        variates.setup(),
        Optional.<Object>of(n <= MOST_SHOWN ? new Few(values) : new Many(values))
            .filter(draws -> holds));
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
              Arrays.stream(values).map(Tally::of).toArray(Tally[]::new),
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
}
