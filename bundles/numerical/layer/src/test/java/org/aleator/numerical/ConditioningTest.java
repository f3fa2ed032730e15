package org.aleator.numerical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.linalg.Matrix;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditioningTest {
  private static Conditioning of(double[]... columns) {
    return Testbed.run(run -> Conditioning.of(columns, true, true, run)).answer();
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1.7e9, 1", "0, 1e200", "0, 1e-200", "-1e12, 1024"})
  void columnsLoseTheirUnitsAndOrigin(double origin, double unit) {
    assertThat(
            of(new double[] {origin - unit, origin + unit, origin + unit, origin - unit})
                .columns()[0])
        .containsExactly(new double[] {-1, 1, 1, -1}, within(1e-15));
  }

  @Test
  void aConstantColumnBecomesZeros() {
    assertThat(of(new double[] {0.1, 0.1, 0.1}).columns()[0]).containsExactly(0, 0, 0);
  }

  @Test
  void coefficientsAndTheirCovarianceMapBack() {
    Conditioning z = of(new double[] {8, 12});
    assertThat(z.restore(7, new double[] {4}, true)).containsExactly(-13, 2);
    assertThat(z.restore(Matrix.identity(2), true).values()).containsExactly(26, -2.5, -2.5, 0.25);
  }
}
