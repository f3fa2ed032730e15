package org.aleator.optimize.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.aleator.api.Run;
import org.aleator.api.optimize.Searcher;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates states, and keeps the best.
 *
 * @param <S> a state
 */
public final class Incumbent<S> {
  private final ToDoubleFunction<S> cost;
  private final Run run;
  private final DoubleStream.Builder trace = DoubleStream.builder();
  private @Nullable S best;
  private double least = Double.POSITIVE_INFINITY;
  private long evaluations;

  /** For this cost. */
  public Incumbent(ToDoubleFunction<S> cost, Run run) {
    this.cost = cost;
    this.run = run;
  }

  /** The cost; positive infinity for a state that is not allowed. */
  public double of(S state) {
    if (evaluations++ % 16 == 0) {
      run.checkpoint();
    }
    double value = cost.applyAsDouble(state);
    value = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    if (value < least || best == null) {
      least = value;
      best = state;
    }
    return value;
  }

  /** The best state so far. */
  public S best() {
    return Objects.requireNonNull(best);
  }

  /** Its cost. */
  public double least() {
    return least;
  }

  /** Ends a stage. */
  public void mark() {
    trace.add(least);
  }

  /** The answer. */
  public Searcher.Found<S> found() {
    mark();
    return new Searcher.Found<>(best(), least, evaluations, trace.build().toArray());
  }

  /** The best of several independent searches, which run side by side. */
  public static <S> Searcher.Found<S> bestOf(
      int starts, Run run, Function<Run, Searcher.Found<S>> search) {
    List<Searcher.Found<S>> all = new ArrayList<>();
    run.blocks(starts, (start, own) -> search.apply(own), all::add);
    Searcher.Found<S> winner =
        Collections.min(all, Comparator.comparingDouble(Searcher.Found::cost));
    return new Searcher.Found<>(
        winner.state(),
        winner.cost(),
        all.stream().mapToLong(Searcher.Found::evaluations).sum(),
        winner.trace());
  }
}
