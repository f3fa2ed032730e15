package org.aleator.optimize.search;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.osgi.service.component.annotations.Component;

/**
 * Metropolis moves at a falling temperature: a rise of d is accepted with the chance exp(-d / T).
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "annealing",
    summary = "Simulated annealing",
    advice = "The first choice for a rugged objective",
    literature = "Kirkpatrick, Gelatt and Vecchi (1983)")
public record Annealing(
    @Option("How the temperature falls over the stages") Cooling cooling,
    @Option(value = "The first temperature; without it, the mean change of a move", above = 0)
        Optional<Double> temperature,
    @Option(
            value = "The last temperature over the first, for geometric and power cooling",
            above = 0,
            max = 1)
        double chill,
    @Option(value = "The stages, each at one temperature", min = 2) int stages,
    @Option(
            value = "The moves in a stage; without it, 50 for each dimension and at least 200",
            min = 1)
        Optional<Integer> moves,
    @Option(
            value = "How often to heat up again from the best state, each time to half as much",
            min = 0)
        int reheats,
    @Option(value = "The independent starts", min = 1) int starts)
    implements Searcher {

  /** The temperature at stage k, from 0. */
  public enum Cooling {
    /** A constant factor a stage. */
    GEOMETRIC,
    /** As 1 / log(k + e). */
    LOGARITHMIC,
    /** As a power of k + 1. */
    POWER,
    /** It stays. */
    FIXED
  }

  /** With the defaults. */
  public Annealing() {
    this(Cooling.GEOMETRIC, Optional.empty(), 1e-4, 100, Optional.empty(), 1, 4);
  }

  private double share(int stage) {
    return switch (cooling) {
      case GEOMETRIC -> Math.pow(chill, stage / (stages - 1.0));
      case LOGARITHMIC -> 1 / Math.log(stage + Math.E);
      case POWER -> Math.pow(chill, Math.log(stage + 1.0) / Math.log(stages));
      case FIXED -> 1;
    };
  }

  @Override
  public <S> Found<S> search(SearchSpace<S> space, ToDoubleFunction<S> cost, Run run) {
    return Incumbent.bestOf(
        starts, run, own -> anneal(space, new Incumbent<>(cost, own), own.stream()));
  }

  private <S> Found<S> anneal(SearchSpace<S> space, Incumbent<S> tally, RandomStream stream) {
    double hottest = temperature.orElseGet(() -> meanChange(space, tally, stream));
    int length = moves.orElse(Math.max(200, 50 * space.dimension()));
    tally.of(space.random(stream));
    for (int heat = 0; heat <= reheats; heat++) {
      S state = tally.best();
      double energy = tally.least();
      for (int stage = 0; stage < stages; stage++) {
        double t = Math.scalb(hottest, -heat) * share(stage);
        for (int move = 0; move < length; move++) {
          S next = space.neighbor(state, stream);
          double value = tally.of(next);
          if (value <= energy || value - energy < -t * Elementary.log(stream.uniform())) {
            state = next;
            energy = value;
          }
        }
        tally.mark();
      }
    }
    return tally.found();
  }

  private static <S> double meanChange(
      SearchSpace<S> space, Incumbent<S> tally, RandomStream stream) {
    return Stream.generate(() -> space.random(stream))
        .limit(100)
        .mapToDouble(state -> Math.abs(tally.of(state) - tally.of(space.neighbor(state, stream))))
        .filter(change -> change > 0 && Double.isFinite(change))
        .average()
        .orElse(1);
  }
}
