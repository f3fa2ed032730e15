package org.aleator.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/**
 * Methods that give one answer are told apart by their rounding, which only their own steps give.
 */
class MethodsTest {
  @Test
  void eachQrRoundsInItsOwnWay() {
    Matrix a = Matrix.wrap(30, 12, new SplittableRandom(1).doubles(360).toArray());
    List<double[]> triangles =
        Stream.of("householder", "givens", "gram-schmidt", "modified-gram-schmidt")
            .map(
                name ->
                    Testbed.run(run -> run.use(QrMethod.class, name).factor(a, run).r().values())
                        .answer())
            .toList();
    triangles.forEach(r -> assertThat(r).containsExactly(triangles.get(0), within(1e-12)));
    assertThat(triangles.stream().map(Arrays::hashCode)).doesNotHaveDuplicates();
  }
}
