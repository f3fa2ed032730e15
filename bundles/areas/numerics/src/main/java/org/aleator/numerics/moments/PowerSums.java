package org.aleator.numerics.moments;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.numerics.SampleMoments;

/**
 * Sums of the first four powers of deviations from a shift. They are in units of a power of two,
 * which changes no rounding and lets no power overflow.
 */
final class PowerSums {
  private final double unit;
  private double shift;
  private int count;
  private double first;
  private double second;
  private double third;
  private double fourth;

  /** Empty sums for these values, about a shift. */
  PowerSums(double[] x, double shift) {
    unit = unit(x);
    this.shift = shift / unit;
  }

  private static double unit(double[] x) {
    double largest =
        Arrays.stream(x)
            .map(Math::abs)
            .max()
            .orElseThrow(() -> new InputException("Moments need at least one value."));
    if (!Double.isFinite(largest)) {
      throw new InputException("Every value must be finite.");
    }
    return Math.scalb(1.0, Math.getExponent(largest));
  }

  /** The sums of all the values, about a shift. */
  static PowerSums about(double[] x, double shift) {
    PowerSums sums = new PowerSums(x, shift);
    Arrays.stream(x).forEach(sums::add);
    return sums;
  }

  /** The plain sum over the count. */
  static double mean(double[] x) {
    PowerSums sums = about(x, 0);
    return sums.first / sums.count * sums.unit;
  }

  void add(double value) {
    double d = value / unit - shift;
    count++;
    first += d;
    second += d * d;
    third += d * d * d;
    fourth += d * d * d * d;
  }

  /**
   * Whether the shifted sum has grown so far that removing it would cancel more than a bit of the
   * squares.
   */
  boolean hasDrifted() {
    return first * first / count > second / 2;
  }

  /** Moves the shift to the double nearest the mean. */
  void recentre() {
    double next = shift + first / count;
    move(next - shift);
    shift = next;
  }

  private void move(double by) {
    fourth -= by * (4 * third - by * (6 * second - by * (4 * first - by * count)));
    third -= by * (3 * second - by * (3 * first - by * count));
    second -= by * (2 * first - by * count);
    first -= by * count;
  }

  /** Ends the sums: the moments about the mean that they imply. */
  SampleMoments corrected() {
    double offset = first / count;
    double squares = second - first * first / count;
    move(offset);
    return moments(count, shift + offset, squares, third, fourth, unit);
  }

  /** The moments with the shift taken as the mean. */
  SampleMoments uncorrected() {
    return moments(count, shift, second, third, fourth, unit);
  }

  double unit() {
    return unit;
  }

  static SampleMoments moments(
      int n, double mean, double second, double third, double fourth, double unit) {
    double variance = n < 2 ? Double.NaN : second / (n - 1);
    double spread = second > 0 ? second / n : Double.NaN;
    return new SampleMoments(
        n,
        mean * unit,
        variance * unit * unit,
        Math.sqrt(variance) * unit,
        third / n / (spread * Math.sqrt(spread)),
        fourth / n / (spread * spread));
  }
}
