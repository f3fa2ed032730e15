package org.aleator.rng.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Fields;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.rng.classical.Congruence;

/**
 * Values from one stream of a generator.
 *
 * @param values uniform values, bounded integers, or the generator's own integers
 * @param state the state after the last value, if it was asked for
 */
public record StreamValues(Object values, Optional<StreamState> state) implements Illustrated {
  private static final int CHUNK = 4096;

  /** Uniform values, or whole numbers under a bound. */
  public static StreamValues of(
      RandomStream stream, int n, Optional<Integer> bound, boolean save, Run run) {
    Object values =
        bound.isEmpty() ? uniforms(stream, n, run) : indices(stream, n, bound.get(), run);
    return new StreamValues(values, save ? Optional.of(stream.save()) : Optional.empty());
  }

  /** A generator's own integers, without a sign. */
  public static StreamValues raw(LongSupplier raw, int n, Run run) {
    List<Number> values = new ArrayList<>();
    repeat(
        n,
        run,
        i -> {
          long word = raw.getAsLong();
          values.add(word < 0 ? Congruence.unsigned(word) : Long.valueOf(word));
        });
    return new StreamValues(values, Optional.empty());
  }

  /** The next values of the stream. */
  public static double[] uniforms(RandomStream stream, int n, Run run) {
    double[] u = new double[n];
    repeat(n, run, i -> u[i] = stream.uniform());
    return u;
  }

  private static int[] indices(RandomStream stream, int n, int bound, Run run) {
    int[] indices = new int[n];
    repeat(n, run, i -> indices[i] = stream.index(bound));
    return indices;
  }

  /** Does a small task so many times, and can be cancelled. */
  private static void repeat(int count, Run run, IntConsumer task) {
    for (int i = 0; i < count; i++) {
      if (i % CHUNK == 0) {
        run.checkpoint();
      }
      task.accept(i);
    }
  }

  @Override
  public Optional<Figure> figure() {
    return lagPlot(Fields.of(values).numbers("value"));
  }

  /** Each value against the one before. */
  public static Optional<Figure> lagPlot(double[] u) {
    return u.length < 2
        ? Optional.empty()
        : Optional.of(
            Figure.of(
                "Each value against the one before",
                "value k",
                "value k + 1",
                List.of(
                    Layer.of(
                        Mark.POINTS,
                        "",
                        0,
                        Arrays.copyOf(u, u.length - 1),
                        Arrays.copyOfRange(u, 1, u.length)))));
  }
}
