package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.testing.Testbed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The density of a long sample is the defining sum, to rounding, in the far tails and at ties too.
 */
class LongSampleTest {
  private static double kernel(String name, double u) {
    return switch (name) {
      case "gaussian" -> Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
      case "biweight" -> 15 / (16 * Math.sqrt(7)) * Math.pow(Math.max(0, 1 - u * u / 7), 2);
      case "triangular" -> Math.max(0, Math.sqrt(6) - Math.abs(u)) / 6;
      case "epanechnikov" -> 0.75 / Math.sqrt(5) * Math.max(0, 1 - u * u / 5);
      default -> Math.abs(u) < 1 ? 0.5 : 0;
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaussian", "biweight", "triangular", "epanechnikov", "naive"})
  void theSumIsExact(String name) {
    Random random = new Random(1);
    double[] x =
        IntStream.range(0, 8321)
            .mapToDouble(i -> 1e6 + (i % 9 == 0 ? 0.5 : random.nextGaussian()))
            .toArray();
    double[] at =
        DoubleStream.of(-9, -3.3, -1, 0, 0.25, 0.5, 2, 6, 12).map(point -> 1e6 + point).toArray();
    for (double h : new double[] {0.02, 0.25, 3}) {
      double[] found =
          Testbed.call(
                  "learning:density "
                      + (name.equals("naive") ? "--method " : "--kernel ")
                      + name
                      + " --bandwidth "
                      + h
                      + " --at",
                  at,
                  "--data",
                  Table.of(Column.of("x", x)))
              .fields()
              .numbers("value");
      for (int k = 0; k < at.length; k++) {
        double point = at[k];
        double sum = Arrays.stream(x).map(value -> kernel(name, (value - point) / h)).sum();
        assertThat(found[k]).isCloseTo(sum / x.length / h, withinPercentage(1e-10));
      }
    }
  }
}
