package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.result.Result;
import org.aleator.api.rng.RandomStream;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final Table CIRCLE =
      Table.of(
          Column.of(
              "x",
              IntStream.range(0, 15).mapToDouble(i -> Math.cos(8 * Math.PI * i / 15)).toArray()),
          Column.of(
              "y",
              IntStream.range(0, 15).mapToDouble(i -> Math.sin(8 * Math.PI * i / 15)).toArray()));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "annealing",
        "steepest-ascent",
        "any-ascent",
        "mildest-descent",
        "genetic",
        "genetic --crossover order",
        "annealing --move swap"
      })
  void theShortestTourOfACircleIsItsPolygon(String method) {
    assertThat(Testbed.call("optimize:tsp --method " + method + " --data", CIRCLE).number("value"))
        .isCloseTo(30 * Math.sin(Math.PI / 15), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "annealing",
        "steepest-ascent",
        "any-ascent",
        "mildest-descent",
        "genetic --crossover one-point"
      })
  void fillsAKnapsack(String method) {
    Result<?> result =
        Testbed.call(
            "optimize:search --f sum(x*v)*(sum(x*w)<=10) --let v=[10,40,30,50],w=[5,4,6,3] --n 4 --maximize --method "
                + method);
    assertThat(result.fields().numbers("state")).containsExactly(0, 1, 0, 1);
  }

  /**
   * From 0, the costs along a line are 1, 2, 0: only a method that accepts a worse move gets past
   * the 2.
   */
  @ParameterizedTest
  @CsvSource({"steepest-ascent, 1", "any-ascent, 1", "mildest-descent, 0"})
  void aUsersSpaceWorks(String method, double cost) {
    SearchSpace<Integer> line =
        new SearchSpace<>() {
          @Override
          public int dimension() {
            return 1;
          }

          @Override
          public Integer random(RandomStream stream) {
            return 0;
          }

          @Override
          public Integer neighbor(Integer state, RandomStream stream) {
            return stream.index(3);
          }

          @Override
          public Stream<Integer> neighbors(Integer state) {
            return Stream.of(state - 1, state + 1).filter(i -> i >= 0 && i < 3);
          }
        };
    assertThat(
            Testbed.run(run -> run.use(Searcher.class, method).search(line, i -> (i + 1) % 3, run))
                .answer()
                .cost())
        .isEqualTo(cost);
  }

  /**
   * The inventory problem worked in Bertsekas, Dynamic Programming and Optimal Control, section
   * 1.3.
   */
  @Test
  void plansAnInventory() {
    Result<?> plan =
        Testbed.call(
            "optimize:dp --states 0:2 --actions 0:2 --noise-values [0,1,2] --noise-probabilities [0.1,0.7,0.2] --transition max(0,x+u-w) --cost u+(x+u-w)^2 --allowed x+u<=2 --horizon 3");
    assertThat(plan.fields().numbers("value"))
        .containsExactly(new double[] {3.7, 2.7, 2.818}, within(1e-12));
    assertThat(plan.fields().numbers("policy", 0)).containsExactly(1, 0, 0);
    assertThat(plan.warnings()).isEmpty();
  }
}
