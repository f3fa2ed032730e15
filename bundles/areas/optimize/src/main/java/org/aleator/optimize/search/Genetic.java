package org.aleator.optimize.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/**
 * Breeds each generation from the last by selection, crossover and mutation. The best state always
 * survives.
 */
@Component
@Algorithm(
    name = "genetic",
    summary = "A genetic algorithm",
    advice = "When good parts of two states make a better one",
    literature = "Holland (1975)")
public record Genetic(
    @Option(value = "The states in a generation", min = 4, max = 1e6) int population,
    @Option(value = "The most generations", min = 1) int generations,
    @Option(value = "The chance that a child is mutated", min = 0, max = 1) double mutation,
    @Option("Whether a parent's chance follows its rank, or how much better it is than the worst")
        Fitness fitness,
    @Option("Whether both parents are picked by fitness, or one is and the other at random")
        Parents parents,
    @Option(
            value = "Stop when the share of distinct costs in a generation falls under this",
            min = 0,
            max = 1)
        double diversity)
    implements Searcher {

  /** What a parent's chance is proportional to. */
  public enum Fitness {
    RANK,
    RAW
  }

  /** How many parents are picked by fitness. */
  public enum Parents {
    BOTH,
    ONE
  }

  /** With the defaults. */
  public Genetic() {
    this(200, 500, 0.3, Fitness.RANK, Parents.BOTH, 0);
  }

  @Override
  public <S> Found<S> search(SearchSpace<S> space, ToDoubleFunction<S> cost, Run run) {
    RandomStream stream = run.stream();
    Incumbent<S> tally = new Incumbent<>(cost, run);
    List<S> states = Stream.generate(() -> space.random(stream)).limit(population).toList();
    for (int generation = 0; ; generation++) {
      double[] costs = states.stream().mapToDouble(tally::of).toArray();
      if (generation == generations
          || Arrays.stream(costs).distinct().count() < diversity * population) {
        return tally.found();
      }
      tally.mark();
      double[] wheel = wheel(costs);
      List<S> children = new ArrayList<>(List.of(tally.best()));
      while (children.size() < population) {
        S child =
            space.cross(
                states.get(spin(wheel, stream)),
                states.get(
                    parents == Parents.BOTH ? spin(wheel, stream) : stream.index(population)),
                stream);
        children.add(stream.uniform() < mutation ? space.neighbor(child, stream) : child);
      }
      states = children;
    }
  }

  /** The running sums of the fitnesses. */
  private double[] wheel(double[] costs) {
    double[] weights = new double[population];
    int[] order = Order.of(costs);
    double worst = Arrays.stream(costs).filter(Double::isFinite).max().orElse(0);
    boolean raw =
        fitness == Fitness.RAW && Double.isFinite(costs[order[0]]) && costs[order[0]] < worst;
    for (int rank = 0; rank < population; rank++) {
      weights[order[rank]] = raw ? Math.max(0, worst - costs[order[rank]]) : population - rank;
    }
    for (int i = 1; i < population; i++) {
      weights[i] += weights[i - 1];
    }
    return weights;
  }

  private static int spin(double[] wheel, RandomStream stream) {
    int place = Arrays.binarySearch(wheel, stream.uniform() * wheel[wheel.length - 1]);
    return place < 0 ? -place - 1 : place;
  }
}
