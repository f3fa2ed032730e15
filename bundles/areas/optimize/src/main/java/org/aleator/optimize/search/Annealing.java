package org.aleator.optimize.search;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.CoolingSchedule;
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
    @Option("How the temperature falls over the stages") CoolingSchedule cooling,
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

  /** With the defaults. */
  public Annealing() {
    this(new GeometricCooling(), Optional.empty(), 1e-4, 100, Optional.empty(), 1, 4);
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
        double t = Math.scalb(hottest, -heat) * cooling.share(stage, stages, chill);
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
