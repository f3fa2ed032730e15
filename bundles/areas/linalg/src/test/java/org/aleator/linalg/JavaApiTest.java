package org.aleator.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.Projector;
import org.aleator.api.linalg.Reflection;
import org.aleator.api.linalg.Rotation;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Triangular;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

class JavaApiTest {
  @Property(tries = 200, seed = "1")
  void aRotationZeroesAndPacks(
      @ForAll @IntRange(min = -9, max = 9) int x, @ForAll @IntRange(min = -9, max = 9) int y) {
    double[] pair = {x, y};
    Rotation.unpack(Rotation.zeroing(x, y).packed()).apply(pair, 0, 1, 1);
    assertThat(Math.abs(pair[0])).isCloseTo(Math.hypot(x, y), within(1e-14));
    assertThat(pair[1]).isCloseTo(0, within(1e-14));
  }

  @Test
  void reflectsAndProjects() {
    double[] x = {3, 4, 0};
    assertThat(Reflection.zeroing(x).times(x))
        .containsExactly(new double[] {-5, 0, 0}, within(1e-14));
    assertThat(Reflection.taking(x, new double[] {0, 0, 5}).times(x))
        .containsExactly(new double[] {0, 0, 5}, within(1e-14));
    Projector onOnes =
        FactorsTest.get(run -> Projector.onto(Matrix.tabulate(3, 2, (i, j) -> 1), run));
    assertThat(onOnes.complement().times(new double[] {1, 2, 6}))
        .containsExactly(new double[] {-2, -1, 3}, within(1e-14));
  }

  /** I + 11' has two distinct eigenvalues, so two steps end it. */
  @Test
  void conjugateGradientsTakeAnOperator() {
    int n = 50_000;
    LinearMap a =
        LinearMap.of(
            n,
            (x, out) -> {
              double mean = Arrays.stream(x).sum() / n;
              Arrays.setAll(out, i -> x[i] + mean);
            });
    double[] x = FactorsTest.random(n, 1, 1).values();
    Solution solution =
        Testbed.run(
                run -> run.use(LinearSolver.class, "conjugate-gradient").solve(a, a.times(x), run))
            .answer();
    assertThat(solution.iterations()).contains(2);
    FactorsTest.same(solution.x(), Matrix.ofColumn(x), 1e-12);
  }

  @Test
  void aTinyStepAllocatesNothing() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    double[] f = FactorsTest.random(4, 4, 1).values();
    double[] p = new double[16];
    double[] gain = new double[16];
    long bytes =
        FactorsTest.get(
            run -> {
              Multiplier multiplier = run.use(Multiplier.class);
              CholeskyMethod cholesky = run.use(CholeskyMethod.class);
              long before = 0;
              for (int step = 0; step < 10_000; step++) {
                before = step == 1 ? threads.getCurrentThreadAllocatedBytes() : before;
                multiplier.multiplyTransposedInto(f, f, p, 4, 4, 4, run);
                cholesky.factorInPlace(p, 4, run);
                multiplier.multiplyInto(p, f, gain, 4, 4, 4, run);
                Triangular.LOWER.solve(p, 4, gain, 4);
              }
              return threads.getCurrentThreadAllocatedBytes() - before;
            });
    assertThat(bytes).isLessThan(10_000);
    assertThat(gain).containsExactly(f, within(1e-12));
  }
}
