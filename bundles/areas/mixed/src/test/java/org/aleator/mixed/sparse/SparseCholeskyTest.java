package org.aleator.mixed.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random graphs, from trees to nearly complete ones, against the dense factorisation. */
class SparseCholeskyTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 40, 150, 400, 2000})
  void agreesWithTheDenseFactor(int edges) {
    SplittableRandom random = new SplittableRandom(edges);
    int nodes = 70;
    int[] sizes = random.ints(nodes, 1, 4).toArray();
    int[][] pairs =
        Stream.generate(() -> random.ints(0, nodes).distinct().limit(2).toArray())
            .limit(edges)
            .toArray(int[][]::new);
    EliminationGraph graph = new EliminationGraph(nodes);
    Arrays.stream(pairs).forEach(pair -> graph.join(pair[0], pair[1]));
    double error =
        Testbed.run(
                run -> {
                  FactorPattern pattern = new FactorPattern(graph, sizes, run);
                  int n = pattern.size();
                  SparseCholesky sparse = new SparseCholesky(pattern);
                  double[] dense = Matrix.identity(n).values().clone();
                  for (int[] pair : pairs) {
                    int[] at =
                        Arrays.stream(pair)
                            .flatMap(
                                node ->
                                    IntStream.range(
                                        pattern.position(node),
                                        pattern.position(node) + sizes[node]))
                            .toArray();
                    double[] v = random.doubles(at.length, -1, 1).toArray();
                    for (int i = 0; i < at.length; i++) {
                      for (int j = 0; j < at.length; j++) {
                        dense[at[i] * n + at[j]] += v[i] * v[j];
                        sparse.add(pattern.place(at[i], at[j]), j <= i ? v[i] * v[j] : 0);
                      }
                    }
                  }
                  assertThat(sparse.factor(run.use(CholeskyMethod.class), run)).isTrue();
                  Matrix a = Matrix.wrap(n, n, dense);
                  double[] b = random.doubles(n).toArray();
                  assertThat(a.times(sparse.backward(sparse.forward(b.clone()))))
                      .containsExactly(b, within(1e-11));
                  return sparse.logDeterminant()
                      - run.use(CholeskyMethod.class).factor(a, run).logDeterminant();
                })
            .answer();
    assertThat(error).isCloseTo(0, within(1e-10));
  }

  /** Nested groups form a forest, whose factor has no entry that the matrix lacks. */
  @Test
  void aTreeHasNoFill() {
    int nodes = 20_000;
    EliminationGraph graph = new EliminationGraph(nodes);
    IntStream.range(1, nodes).forEach(node -> graph.join(node, (node - 1) / 150));
    int[] sizes = IntStream.generate(() -> 1).limit(nodes).toArray();
    int[] stored =
        Testbed.run(
                run -> {
                  FactorPattern pattern = new FactorPattern(graph, sizes, run);
                  return new int[] {pattern.head, pattern.rows.length};
                })
            .answer();
    assertThat(stored).containsExactly(nodes, 2 * nodes - 1);
  }
}
