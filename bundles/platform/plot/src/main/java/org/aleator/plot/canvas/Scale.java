package org.aleator.plot.canvas;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An axis: a range of values laid on a range of pixels, with round ticks. */
record Scale(double least, double most, double from, double to) {
  /** Spans the finite values, with a little room. A range that starts at zero still does. */
  static Scale over(DoubleStream values, double from, double to) {
    DoubleSummaryStatistics all = values.filter(x -> Math.abs(x) < 1e300).summaryStatistics();
    double least = all.getCount() == 0 ? 0 : all.getMin();
    double most = all.getCount() == 0 ? 1 : all.getMax();
    double room =
        most - least > 1e-13 * Math.abs(most) + 1e-300
            ? 0.04 * (most - least)
            : most == 0 ? 1 : 0.1 * Math.abs(most);
    return new Scale(least == 0 && most > 0 ? 0 : least - room, most + room, from, to);
  }

  double pixel(double value) {
    return from + (value - least) / (most - least) * (to - from);
  }

  /** Round ticks about so many pixels apart, and closer if fewer than three would show. */
  List<BigDecimal> ticks(double spacing) {
    List<BigDecimal> wide = spaced(spacing);
    return wide.size() < 3 ? spaced(spacing / 2) : wide;
  }

  /** Multiples of 1, 2 or 5 times a power of ten, at least so many pixels apart. */
  private List<BigDecimal> spaced(double spacing) {
    double rough = (most - least) * spacing / Math.abs(to - from);
    int power = (int) Math.floor(Math.log10(rough));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(k -> BigDecimal.valueOf(k).scaleByPowerOfTen(power))
            .filter(size -> size.doubleValue() >= rough)
            .findFirst()
            .orElse(BigDecimal.TEN.scaleByPowerOfTen(power));
    return Stream.iterate(
            BigDecimal.valueOf(least).divide(step, 0, RoundingMode.CEILING).multiply(step),
            tick -> tick.doubleValue() <= most,
            step::add)
        .limit(50)
        .toList();
  }

  static String label(BigDecimal tick) {
    BigDecimal plain = tick.stripTrailingZeros();
    int exponent = plain.precision() - plain.scale() - 1;
    return tick.signum() == 0
        ? "0"
        : exponent > -5 && exponent < 6
            ? plain.toPlainString()
            : plain.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
