package org.aleator.optimize.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.rng.RandomStream;

/** The loop of the local searches, with their common options. */
public record LocalSearch(
    @Option(value = "The independent starts", min = 1) int starts,
    @Option(value = "The most moves from a start", min = 1) int maxIterations) {
  /** Picks the next state, given the current one and its cost; none ends the run. */
  @FunctionalInterface
  interface Move<S> {
    Optional<Priced<S>> from(Priced<S> current, Incumbent<S> tally, RandomStream stream);
  }

  record Priced<S>(S state, double cost) {}

  <S> Searcher.Found<S> search(
      SearchSpace<S> space, ToDoubleFunction<S> cost, Supplier<Move<S>> method, Run run) {
    return Incumbent.bestOf(
        starts,
        run,
        own -> {
          Incumbent<S> tally = new Incumbent<>(cost, own);
          Move<S> move = method.get();
          S start = space.random(own.stream());
          Optional<Priced<S>> at = Optional.of(new Priced<>(start, tally.of(start)));
          for (int step = 0; step < maxIterations && at.isPresent(); step++) {
            tally.mark();
            at = move.from(at.get(), tally, own.stream());
          }
          return tally.found();
        });
  }

  static <S> Optional<Priced<S>> best(Stream<S> states, Incumbent<S> tally) {
    return states
        .map(state -> new Priced<>(state, tally.of(state)))
        .min(Comparator.comparingDouble(Priced::cost));
  }
}
