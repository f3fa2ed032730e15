package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.optimize.SpaceFamily;
import org.aleator.api.rng.RandomStream;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules by which the searches move, watched through a space that records what it is asked. */
class SearchRulesTest {
  /**
   * Its states are 0 to 3 in turn. Each is the neighbour of the next, and a child is its mother.
   */
  private static final class Watched implements SearchSpace<Integer> {
    private final List<Integer> left = new ArrayList<>();
    private final List<Integer> mothers = new ArrayList<>();
    private final List<Integer> fathers = new ArrayList<>();
    private int made;

    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public Integer random(RandomStream stream) {
      return made++ % 4;
    }

    @Override
    public Integer neighbor(Integer state, RandomStream stream) {
      left.add(state);
      return state ^ 1;
    }

    @Override
    public Stream<Integer> neighbors(Integer state) {
      left.add(state);
      return IntStream.range(state + 1, 10).boxed();
    }

    @Override
    public Integer cross(Integer mother, Integer father, RandomStream stream) {
      mothers.add(mother);
      fathers.add(father);
      return mother;
    }
  }

  private final Watched space = new Watched();

  private Searcher.Found<Integer> search(
      String method, Arguments options, ToDoubleFunction<Integer> cost) {
    return Testbed.run(run -> run.use(Searcher.class, method, options).search(space, cost, run))
        .answer();
  }

  private static double share(List<Integer> states, int state) {
    return Collections.frequency(states, state) / (double) states.size();
  }

  /**
   * Between the costs 0 and 1, Boltzmann's law spends 1 / (1 + exp(1/T)) of the time at 1. The
   * standard error of 20,000 moves is under 0.003. The stage is the second of three, from T = 2.
   */
  @ParameterizedTest
  @CsvSource({
    "geometric, 1, 0.632456",
    "logarithmic, 1, 1.522926",
    "power, 1, 0.467843",
    "fixed, 1, 2",
    "fixed, 4, 1"
  })
  void eachStageHasItsTemperature(String cooling, int stage, double temperature) {
    search(
        "annealing",
        Arguments.of("cooling", cooling)
            .and("temperature", 2)
            .and("chill", 0.1)
            .and("stages", 3)
            .and("moves", 20_000)
            .and("starts", 1),
        state -> state);
    assertThat(share(space.left.subList(20_000 * stage, 20_000 * (stage + 1)), 1))
        .isCloseTo(1 / (1 + Math.exp(1 / temperature)), within(0.013));
  }

  /**
   * With the costs 0, 1, 2 and 9 the best quarter has 7/16 of the ranks, and 9/24 of the margins
   * over the worst. Each share has a standard error under 0.0036.
   */
  @ParameterizedTest
  @CsvSource({"rank, both, 0.4375, 0.4375", "raw, both, 0.375, 0.375", "rank, one, 0.4375, 0.25"})
  void parentsArePickedByFitness(String fitness, String parents, double mothers, double fathers) {
    search(
        "genetic",
        Arguments.of("fitness", fitness)
            .and("parents", parents)
            .and("population", 20_000)
            .and("generations", 1),
        state -> state == 3 ? 9 : state);
    assertThat(share(space.mothers, 0)).isCloseTo(mothers, within(0.016));
    assertThat(share(space.fathers, 0)).isCloseTo(fathers, within(0.016));
    assertThat(space.left.size() / 20_000.0).isCloseTo(0.3, within(0.016));
  }

  @ParameterizedTest
  @CsvSource({"0, 8", "0.5, 1"})
  void breedingStopsOnGenerationsOrDiversity(double diversity, int length) {
    assertThat(
            search(
                    "genetic",
                    Arguments.of("generations", 7).and("diversity", diversity),
                    state -> state)
                .trace())
        .hasSize(length);
  }

  /**
   * Every later state is a better neighbour. Only the steepest ascent always takes the last at
   * once.
   */
  @ParameterizedTest
  @CsvSource({"steepest-ascent, true", "any-ascent, false"})
  void onlyTheSteepestAscentLooksAtEveryNeighbour(String method, boolean direct) {
    for (int i = 0; i < 4; i++) {
      assertThat(search(method, Arguments.of("starts", 1), state -> -state).state()).isEqualTo(9);
    }
    assertThat(space.left.size() == 8).isEqualTo(direct);
  }

  private static void children(
      String family, String crossover, double[] mother, double[] father, Consumer<double[]> check) {
    Testbed.run(
        run -> {
          SearchSpace<double[]> states =
              run.use(SpaceFamily.class, family, Arguments.of("crossover", crossover))
                  .of(mother.length, run);
          for (int i = 0; i < 200; i++) {
            check.accept(states.cross(mother, father, run.stream()));
          }
          return states.dimension();
        });
  }

  @Test
  void onePointJoinsAHeadToATail() {
    Set<Double> cuts = new TreeSet<>();
    children(
        "bits",
        "one-point",
        new double[4],
        new double[] {1, 1, 1, 1},
        child -> {
          assertThat(child).isSorted();
          cuts.add(Arrays.stream(child).sum());
        });
    assertThat(cuts).hasSize(5);
  }

  /**
   * The parents are one tour, run both ways. Only a crossover by edges must give that tour again.
   */
  @ParameterizedTest
  @CsvSource({"edge, true", "order, false"})
  void permutationsAreCrossedByEdgesOrByOrder(String crossover, boolean keepsEdges) {
    double[] mother = {1, 2, 3, 4, 5, 6, 7};
    Set<Double> strides = new TreeSet<>();
    children(
        "permutation",
        crossover,
        mother,
        new double[] {7, 6, 5, 4, 3, 2, 1},
        child -> {
          assertThat(child).containsExactlyInAnyOrder(mother);
          IntStream.range(1, 7).forEach(i -> strides.add(Math.abs(child[i] - child[i - 1])));
        });
    assertThat(strides.equals(Set.of(1.0, 6.0))).isEqualTo(keepsEdges);
  }

  /** The last neighbour but two of 1 2 3 4 is the move between its ends. */
  @ParameterizedTest
  @CsvSource({"swap, 2, 3", "two-opt, 3, 2"})
  void aMoveSwapsOrReverses(String move, double second, double third) {
    double[] start = {1, 2, 3, 4};
    assertThat(
            Testbed.run(
                    run ->
                        run.use(SpaceFamily.class, "permutation", Arguments.of("move", move))
                            .of(4, run)
                            .neighbors(start)
                            .toList()
                            .get(3))
                .answer())
        .containsExactly(4, second, third, 1);
  }
}
