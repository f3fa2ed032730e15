package org.aleator.integrate.kronrod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.integrate.line.Integrand;

/**
 * Looks over a range for where the mass lies, and cuts it into first panels. Points are spread
 * evenly, and also by octaves away from the ends and from zero, so that a far peak or a slow tail
 * is seen.
 */
final class Survey {
  private static final int EVEN = 128;
  private static final int AN_OCTAVE = 32;

  /** Octaves are surveyed finely up to this one, and a quarter as finely up to the last. */
  private static final int FINE = 24;

  private static final int FIRST = -4;
  private static final int LAST = 64;
  private static final int MOST_PEAKS = 12;
  private static final int FLANK = 12;
  private static final double NEGLIGIBLE = 1e-18;
  private static final double[] OFFSETS = offsets(1);

  private final Integrand f;
  private final DoubleStream.Builder cuts = DoubleStream.builder();
  private final double[] x;
  private final double[] y;
  private final double origin;

  /** The mass that a point stands for, at its greatest. */
  private double most;

  private final double reach;
  private final boolean infinite;
  private final boolean endless;

  /**
   * Surveys from a finite origin toward an end on either side. A survey that sees only zeros is
   * repeated more finely, up to so many points.
   */
  Survey(Integrand f, double origin, double end, long mostPoints) {
    this.f = f;
    this.origin = origin;
    double[] points = points(origin, end, 1);
    double[] values = f.at(points);
    for (int fineness = 8;
        Arrays.stream(values).noneMatch(value -> Math.abs(value) > 0)
            && 8L * points.length <= mostPoints;
        fineness *= 8) {
      points = points(origin, end, fineness);
      values = f.at(points);
    }
    x = points;
    y = values;
    for (int i = 0; i < x.length; i++) {
      most = Double.isFinite(weight(i)) ? Math.max(most, weight(i)) : most;
    }
    int last = x.length - 1;
    // Far out, a formula often turns into infinity over infinity where it has long been negligible.
    while (last > 0 && !(weight(last) > NEGLIGIBLE * most)) {
      last--;
    }
    boolean fades = last + 1 < x.length && Double.isFinite(y[last + 1]);
    infinite = Double.isInfinite(end);
    endless = infinite && !fades;
    reach = Double.isFinite(end) ? end : x[Math.min(x.length - 1, last + 1)];
    cutOctaves(Math.abs(reach - origin), Math.signum(end - origin));
    cutPeaks();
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
    double[] points = new double[offsets.length + even];
    int count = 0;
    // Octaves serve up to where the even points are the closer together.
    double handover = length / AN_OCTAVE * 8;
    for (int k = 0;
        k < offsets.length && offsets[k] < (length > 16 || even == 0 ? handover : length / EVEN);
        k++) {
      points[count] = origin + Math.signum(end - origin) * offsets[k];
      count +=
          points[count] != (count == 0 ? origin : points[count - 1])
                  && (even == 0 || k % 4 == 0 || offsets[k] > 0.06)
              ? 1
              : 0;
    }
    for (int k = 0; k < even; k++) {
      // An irrational shift keeps the points off the round numbers at which formulas are singular.
      points[count] = origin + (end - origin) * ((k + 0.381966) / even);
      count +=
          count == 0 || Math.abs(points[count] - origin) > Math.abs(points[count - 1] - origin)
              ? 1
              : 0;
    }
    return Arrays.copyOf(points, count);
  }

  private double weight(int i) {
    return Math.abs(y[i] * (x[i] - origin));
  }

  /** A long range is cut at every second octave, from the first at which there is mass. */
  private void cutOctaves(double length, double side) {
    int first = 0;
    while (first < x.length - 1 && !(weight(first) > 0.01 * most)) {
      first++;
    }
    double start =
        x.length == 0 || most == 0
            ? length
            : Math.scalb(1.0, Math.getExponent(x[first] - origin) + 4);
    for (double offset = Math.min(start, 16);
        offset < length / 4 || (length > 16 && offset < length);
        offset *= offset < 0x1p20 ? 2 : 4) {
      cuts.add(origin + side * offset);
    }
  }

  /**
   * A point that stands far above those two places away marks a peak that panels might step over.
   */
  private void cutPeaks() {
    List<Integer> peaks = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      double height = Math.abs(y[i]);
      if (height > 0
          && Double.isFinite(height)
          && height >= size(i - 1)
          && height > size(i + 1)
          && height > 1.5 * Math.max(size(i - 2), size(i + 2))
          && i > 0) {
        peaks.add(i);
      }
    }
    peaks.sort(Comparator.comparingDouble(i -> -Math.abs(y[i]) / (size(i - 2) + size(i + 2))));
    for (int i : peaks.subList(0, Math.min(peaks.size(), MOST_PEAKS))) {
      double low = x[Math.max(0, i - 1)];
      double high = i + 1 < x.length ? x[i + 1] : Double.isFinite(reach) ? reach : x[i];
      double top = summit(f, Math.min(low, high), x[i], Math.max(low, high));
      double height = Math.abs(f.at(top));
      cuts.add(Math.abs(top - reach) < 1e-9 * Math.abs(top) ? reach : top);
      for (int side = -1; side <= 1; side += 2) {
        double[] flank =
            DoubleStream.iterate(side * 4 * Math.abs(high - low), offset -> offset / 4)
                .limit(FLANK)
                .map(offset -> top + offset)
                .takeWhile(at -> !(Math.abs(f.at(at)) >= height / 2))
                .toArray();
        // A flank that never levels off belongs to a singularity, which is better left in one
        // piece.
        Arrays.stream(flank).filter(at -> flank.length < FLANK).forEach(cuts);
      }
    }
  }

  private double size(int i) {
    return i < 0 || i >= y.length ? 0 : Math.abs(y[i]);
  }

  /**
   * Where the integrand is largest in size between two points, to the last bit, starting from one
   * inside that is above both.
   */
  static double summit(Integrand f, double from, double inside, double to) {
    double low = from;
    double high = to;
    double best = inside;
    double height = Math.abs(f.at(best));
    for (int i = 0; i < 200 && Double.isFinite(height); i++) {
      double far = high - best > best - low ? high : low;
      double next = best + 0.381966 * (far - best);
      next = next == best ? Math.nextAfter(best, far) : next;
      if (next == far) {
        break;
      }
      double value = Math.abs(f.at(next));
      boolean higher = !(value <= height);
      if (higher == (next > best)) {
        low = higher ? best : next;
      } else {
        high = higher ? best : next;
      }
      best = higher ? next : best;
      height = higher ? value : height;
    }
    return best;
  }

  /** The cuts from the origin to the end, or to where the mass runs out, in rising order. */
  double[] cuts(double until) {
    return DoubleStream.concat(
            cuts.build()
                .filter(cut -> cut > Math.min(origin, until) && cut < Math.max(origin, until)),
            DoubleStream.of(origin, until))
        .sorted()
        .distinct()
        .toArray();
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
    int[] changes = IntStream.range(1, x.length).filter(i -> y[i] * y[i - 1] < 0).toArray();
    boolean forEver = infinite && Math.abs(reach - origin) > 1e4 && changes.length > 40;
    return forEver ? Optional.of(new double[] {x[changes[4]], x[changes[5]]}) : Optional.empty();
  }
}
