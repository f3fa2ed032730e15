package org.aleator.integrate.kronrod;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.integrate.line.Integrand;
import org.aleator.kernels.Order;

/**
 * Looks over a range for where the mass lies, and cuts it into first panels. Points are spread
 * evenly, and also by octaves away from the ends and from zero, so that a far peak or a slow tail
 * is seen.
 */
final class MassSurvey {
  private static final int EVEN = 128;
  private static final int AN_OCTAVE = 32;

  /** Octaves are surveyed finely up to this one, and a quarter as finely up to the last. */
  private static final int FINE = 24;

  private static final int FIRST = -4;
  private static final int LAST = 64;

  /** So many changes of sign are taken to go on for ever. */
  private static final int FOR_EVER = 41;

  private static final double NEGLIGIBLE = 1e-18;
  private static final double[] OFFSETS = offsets(1);

  private final Integrand f;
  private final double[] x;
  private final double[] y;
  private final double origin;

  /** The mass that a point stands for, at its greatest. */
  private final double most;

  private double[] cuts = new double[8];
  private int cutCount;

  private final double reach;
  private final boolean infinite;
  private final boolean endless;

  /**
   * Surveys from a finite origin toward an end on either side. A survey that sees only zeros is
   * repeated more finely, up to so many points.
   */
  MassSurvey(Integrand f, double origin, double end, long mostPoints) {
    this.f = f;
    this.origin = origin;
    double[] points = points(origin, end, 1);
    double[] values = f.at(points);
    for (int fineness = 8;
        8L * points.length <= mostPoints
            && Arrays.stream(values).noneMatch(value -> Math.abs(value) > 0);
        fineness *= 8) {
      points = points(origin, end, fineness);
      values = f.at(points);
    }
    x = points;
    y = values;
    most = greatestWeight();
    int last = x.length - 1;
    // Far out, a formula often turns into infinity over infinity where it has long been negligible.
    while (last > 0 && !(weight(last) > NEGLIGIBLE * most)) {
      last--;
    }
    last = Math.max(last, lastBeforeOverflow(last));
    boolean fades = last + 1 < x.length && Double.isFinite(y[last + 1]);
    infinite = Double.isInfinite(end);
    endless = infinite && !fades;
    reach = Double.isFinite(end) ? end : x[Math.min(x.length - 1, last + 1)];
    cutOctaves(Math.abs(reach - origin), Math.signum(end - origin));
    cutPeaks();
    Arrays.stream(Corners.among(x, y, NEGLIGIBLE * most)).forEach(this::cut);
  }

  /** The last point with a value, if the integrand is growing again there; otherwise 0. */
  private int lastBeforeOverflow(int from) {
    int i = x.length - 1;
    while (i > from && Double.isNaN(y[i])) {
      i--;
    }
    return i > from && i < x.length - 1 && keepsGrowing(i) ? i : 0;
  }

  /** Over so many points, a rise is no wave and no rounding. */
  private boolean keepsGrowing(int last) {
    return last >= 8
        && IntStream.range(last - 8, last).allMatch(i -> Math.abs(y[i + 1]) > Math.abs(y[i]));
  }

  private static double[] offsets(int fineness) {
    int fine = (FINE - FIRST) * AN_OCTAVE * fineness;
    double step = 1.0 / (AN_OCTAVE * fineness);
    DoubleStream near = IntStream.range(-LAST, FIRST).mapToDouble(k -> Math.scalb(1.0, k));
    return DoubleStream.concat(
            near,
            IntStream.range(0, fine + (LAST - FINE) * 8)
                .mapToDouble(
                    k -> Math.pow(2, k < fine ? FIRST + k * step : FINE + (k - fine) / 8.0)))
        .toArray();
  }

  private static double[] points(double origin, double end, int fineness) {
    double length = Math.abs(end - origin);
    int even = Double.isFinite(length) ? EVEN * fineness : 0;
    double[] offsets = fineness == 1 ? OFFSETS : offsets(fineness);
    // Octaves serve up to where the even points are the closer together.
    int octaves = Order.countBelow(offsets, length > 16 ? length / AN_OCTAVE * 8 : length / EVEN);
    double[] points = new double[octaves + even];
    double side = Math.signum(end - origin);
    double previous = origin;
    int count = 0;
    for (int k = 0; k < octaves; k += even > 0 && k < FIRST + LAST ? 4 : 1) {
      double point = origin + side * offsets[k];
      if (point != previous) {
        points[count++] = point;
        previous = point;
      }
    }
    double spacing = (end - origin) / even;
    for (int k = 0; k < even; k++) {
      // An irrational shift keeps the points off the round numbers at which formulas are singular.
      double point = origin + spacing * (k + 0.381966);
      if (side * point > side * previous) {
        points[count++] = point;
        previous = point;
      }
    }
    return count == points.length ? points : Arrays.copyOf(points, count);
  }

  private double greatestWeight() {
    double greatest = 0;
    for (int i = 0; i < x.length; i++) {
      double weight = weight(i);
      if (weight > greatest && weight < Double.POSITIVE_INFINITY) {
        greatest = weight;
      }
    }
    return greatest;
  }

  private void cut(double at) {
    if (cutCount == cuts.length) {
      cuts = Arrays.copyOf(cuts, 4 * cutCount);
    }
    cuts[cutCount++] = at;
  }

  private double weight(int i) {
    return Math.abs(y[i] * (x[i] - origin));
  }

  /**
   * A long range is cut at every octave, and far out at every second, from the first at which there
   * is mass.
   */
  private void cutOctaves(double length, double side) {
    int first = 0;
    // Next to the origin, rounding can make a quotient infinite that is in truth small.
    while (first < x.length - 1 && !(weight(first) > 0.01 * most && Double.isFinite(y[first]))) {
      first++;
    }
    double start =
        x.length == 0 || most == 0
            ? length
            : Math.scalb(1.0, Math.getExponent(x[first] - origin) + 4);
    for (double offset = Math.min(start, 16);
        offset < length / 4 || (length > 16 && offset < length);
        offset *= offset < 0x1p20 ? 2 : 4) {
      cut(origin + side * offset);
    }
  }

  private void cutPeaks() {
    for (int i : Peaks.among(y)) {
      double low = x[i - 1];
      double high = i + 1 < x.length ? x[i + 1] : infinite ? x[i] : reach;
      double top = Peaks.summit(f, Math.min(low, high), x[i], Math.max(low, high));
      cut(Math.abs(top - reach) < 1e-9 * Math.abs(top) ? reach : top);
      Peaks.cutFlanks(f, top, Math.abs(high - low), this::cut);
    }
  }

  /** The cuts from the origin to the end, or to where the mass runs out, in rising order. */
  double[] cuts(double until) {
    return Integrand.cuts(origin, until, Arrays.copyOf(cuts, cutCount));
  }

  /** The end of a finite range; else the last point that matters, or was surveyed. */
  double reach() {
    return reach;
  }

  /** Whether every point was zero. */
  boolean isBlank() {
    return most == 0;
  }

  /** Whether mass lies beyond the reach. */
  boolean isEndless() {
    return endless;
  }

  /**
   * If the integrand keeps changing sign for ever, two successive points near zeros, past its first
   * waves.
   */
  Optional<double[]> waves() {
    if (!infinite || Math.abs(reach - origin) <= 1e4) {
      return Optional.empty();
    }
    double[] changes = new double[FOR_EVER];
    int count = 0;
    for (int i = 1; i < x.length && count < FOR_EVER; i++) {
      if (y[i] * y[i - 1] < 0) {
        changes[count++] = x[i];
      }
    }
    return count < FOR_EVER ? Optional.empty() : Optional.of(new double[] {changes[4], changes[5]});
  }
}
