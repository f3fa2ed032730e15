package org.aleator.plot.canvas;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A labelled place on an axis. */
record Tick(double value, String label) {
  private static final int MOST = 50;
  private static final double SECONDS = 86_400;
  private static final double[] STEPS_IN_SECONDS = {
    1,
    5,
    15,
    60,
    300,
    900,
    1800,
    3600,
    10_800,
    21_600,
    43_200,
    SECONDS,
    2 * SECONDS,
    7 * SECONDS,
    14 * SECONDS
  };
  private static final int[] STEPS_IN_MONTHS = {
    1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 12_000, 60_000
  };

  /** Round values about so many pixels apart, and closer if fewer than three would show. */
  static List<Tick> along(Scale scale, double spacing) {
    List<Tick> wide = spaced(scale, spacing);
    return wide.size() < 3 ? spaced(scale, spacing / 2) : wide;
  }

  /** Ticks whose labels have room side by side. */
  static List<Tick> across(Scale scale, int size) {
    List<Tick> ticks = along(scale, 60);
    for (double spacing = 45; spacing < 400 && isCrowded(ticks, scale, size); spacing *= 1.3) {
      ticks = spaced(scale, spacing);
    }
    return ticks;
  }

  private static boolean isCrowded(List<Tick> ticks, Scale scale, int size) {
    return IntStream.range(1, ticks.size())
        .anyMatch(
            k ->
                scale.pixel(ticks.get(k).value) - scale.pixel(ticks.get(k - 1).value)
                    < 8 + TextWidth.of(ticks.get(k).label + ticks.get(k - 1).label, size) / 2);
  }

  private static List<Tick> spaced(Scale scale, double spacing) {
    double share = spacing / Math.max(1, scale.length());
    double least = scale.least();
    double most = scale.most();
    return switch (scale.axis()) {
      case LINEAR -> linear(least, most, Math.max(scale.whole() ? 1 : 0, (most - least) * share));
      case LOG ->
          most - least < 0.9
              ? linear(
                  Math.pow(10, least),
                  Math.pow(10, most),
                  (Math.pow(10, most) - Math.pow(10, least)) * share)
              : logarithmic(least, most, (most - least) * share);
      case DATES ->
          Math.max(-least, most) < 3e6
              ? dates(least, most, (most - least) * share)
              : linear(least, most, (most - least) * share);
    };
  }

  /** Multiples of 1, 2 or 5 times a power of ten, at least the rough step apart. */
  private static List<Tick> linear(double least, double most, double rough) {
    int power = (int) Math.floor(Math.log10(rough));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(k -> BigDecimal.valueOf(k).scaleByPowerOfTen(power))
            .filter(size -> size.doubleValue() >= rough)
            .findFirst()
            .orElse(BigDecimal.TEN.scaleByPowerOfTen(power))
            .stripTrailingZeros();
    boolean plain = step.scale() < 6 && Math.max(-least, most) < 1e7;
    return Stream.iterate(
            BigDecimal.valueOf(least).divide(step, 0, RoundingMode.CEILING).multiply(step),
            tick -> tick.doubleValue() <= most,
            step::add)
        .limit(MOST)
        .map(
            tick ->
                new Tick(
                    tick.doubleValue(),
                    plain ? tick.setScale(Math.max(0, step.scale())).toPlainString() : label(tick)))
        .toList();
  }

  /** Powers of ten, with 2 and 5 or 3 times each where there is room. */
  private static List<Tick> logarithmic(double least, double most, double rough) {
    int[] multiples =
        rough < 0.36 ? new int[] {1, 2, 5} : rough < 0.55 ? new int[] {1, 3} : new int[] {1};
    int stride = (int) Math.ceil(rough);
    List<Tick> ticks = new ArrayList<>();
    for (int power = Math.floorDiv((int) Math.floor(least), stride) * stride;
        power <= most;
        power += stride) {
      for (int multiple : multiples) {
        double place = power + Math.log10(multiple);
        if (place >= least && place <= most) {
          BigDecimal value = BigDecimal.valueOf(multiple).scaleByPowerOfTen(power);
          ticks.add(new Tick(value.doubleValue(), label(value)));
        }
      }
    }
    return ticks;
  }

  private static List<Tick> dates(double least, double most, double rough) {
    for (double step : STEPS_IN_SECONDS) {
      if (step >= rough * SECONDS) {
        return LongStream.rangeClosed(
                (long) Math.ceil(least * SECONDS / step), (long) Math.floor(most * SECONDS / step))
            .mapToObj(k -> moment((long) (k * step)))
            .toList();
      }
    }
    int months =
        Arrays.stream(STEPS_IN_MONTHS)
            .filter(step -> step * 30.4 >= rough)
            .findFirst()
            .orElse(120_000);
    int year = LocalDate.ofEpochDay((long) least).getYear();
    int years = Math.max(1, months / 12);
    return Stream.iterate(
            LocalDate.of(Math.floorDiv(year, years) * years, 1, 1),
            day -> day.toEpochDay() <= most,
            day -> day.plusMonths(months))
        .filter(day -> day.toEpochDay() >= least)
        .map(
            day ->
                new Tick(
                    (double) day.toEpochDay(),
                    day.toString().replaceFirst(months < 12 ? "-01$" : "-01-01$", "")))
        .toList();
  }

  /** Midnight is labelled by its date, and any other moment by its time of day. */
  private static Tick moment(long second) {
    LocalDateTime time = LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
    return new Tick(
        second / SECONDS,
        second % 86_400 == 0 ? time.toLocalDate().toString() : time.toLocalTime().toString());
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
