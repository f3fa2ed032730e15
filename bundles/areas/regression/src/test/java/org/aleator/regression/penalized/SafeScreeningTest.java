package org.aleator.regression.penalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeScreeningTest {
  /**
   * The column is twice the second axis, so its curvature is 1. Residuals that are half the earlier
   * ones, and 3 more along that axis, meet the bound exactly: a pull of 3 / 2.
   */
  @ParameterizedTest
  @CsvSource({"1.51, true", "1.49, false"})
  void aColumnIsReadOnlyIfItsBoundPassesTheLimit(double limit, boolean within) {
    double[][] columns = new double[64][4];
    columns[5][1] = 2;
    double[] residuals = {8, 0, 6, 0};
    SafeScreening screen = new SafeScreening(new QuadraticLoss.OfResiduals(columns, residuals));
    screen.update();
    assertThat(screen.isWithin(5, 1, 0)).isTrue();
    System.arraycopy(new double[] {4, 3, 3, 0}, 0, residuals, 0, 4);
    screen.update();
    // Reading the column would now say no.
    columns[5][1] = Double.NaN;
    assertThat(screen.isWithin(5, 1, limit)).isEqualTo(within);
  }

  @Test
  void itIsNeverWrong() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] columns =
        IntStream.range(0, 64)
            .mapToObj(j -> random.doubles(3, -4, 4).toArray())
            .toArray(double[][]::new);
    QuadraticLoss.OfResiduals loss = new QuadraticLoss.OfResiduals(columns, new double[] {1, 2, 3});
    SafeScreening screen = new SafeScreening(loss);
    for (int round = 0; round < 300; round++) {
      loss.move(random.nextInt(64), random.nextDouble(-0.3, 0.3));
      screen.update();
      for (int j = 0; j < 64; j++) {
        double limit = random.nextDouble(12);
        assertThat(screen.isWithin(j, loss.curvature(j, j), limit))
            .isEqualTo(Math.abs(loss.pull(j)) <= limit);
      }
    }
  }
}
