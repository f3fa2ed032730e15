package org.aleator.integrate.kronrod;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aleator.integrate.line.Integrand;

/**
 * Looks for a jump or a kink between an end of a range and the nearest node, where no panel can see
 * it: the integrand is not evaluated at the end itself, since it may be singular there.
 */
final class EndCorner {
  /** Each is a sixteenth as far from the end as the one before. */
  private static final int PROBES = 10;

  private EndCorner() {}

  /** These rising cuts, and one more for each end that has a corner near it. */
  static double[] addedTo(double[] cuts, Integrand f) {
    int last = cuts.length - 1;
    OptionalDouble first = near(f, cuts[0], cuts[1]);
    OptionalDouble second = near(f, cuts[last], cuts[last - 1]);
    if (first.isEmpty() && second.isEmpty()) {
      return cuts;
    }
    double[] more = Arrays.copyOf(cuts, cuts.length + 2);
    more[last + 1] = first.orElse(cuts[0]);
    more[last + 2] = second.orElse(cuts[0]);
    return Integrand.cuts(cuts[0], cuts[last], more);
  }

  /** The place of the outermost corner in the panel from this end to another cut. */
  private static OptionalDouble near(Integrand f, double end, double cut) {
    double[] x = new double[PROBES];
    double distance = cut - end;
    int count = 0;
    for (; count < PROBES && Math.abs(distance) > 1e3 * Math.ulp(end); count++) {
      distance /= 16;
      x[count] = end + distance;
    }
    if (count < 4) {
      return OptionalDouble.empty();
    }
    double[] y = f.at(count == PROBES ? x : Arrays.copyOf(x, count));
    for (int k = 1; k <= 4 && k + 3 < count; k++) {
      OptionalDouble kink = kink(f, end, x, y, k);
      if (kink.isPresent()) {
        return kink;
      }
    }
    // Toward a smooth end or a power, the changes between probes are a geometric series.
    for (int k = 1; k + 2 < count; k++) {
      double change = Math.abs(y[k + 1] - y[k]);
      if (change > 1e-9 * Math.abs(y[k])
          && change / Math.abs(y[k] - y[k - 1]) > 2 * Math.abs(y[k + 2] - y[k + 1]) / change) {
        return jump(f, end, x[k + 1], x[k]);
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Where the lines from the probes k and k + 1 cross, if the integrand follows each up to there.
   * Without a kink, the slope changes some 256 times less at each step of two probes.
   */
  private static OptionalDouble kink(Integrand f, double end, double[] x, double[] y, int k) {
    double inner = slope(x, y, k + 1);
    double turn = Math.abs(slope(x, y, k - 1) - inner);
    if (!(turn > 2000 * Math.abs(inner - slope(x, y, k + 2))
        && turn * Math.abs(x[k] - end) > 1e-10 * Math.abs(y[k]))) {
      return OptionalDouble.empty();
    }
    double beyond = x[k] + (x[k] - end) / 16;
    double outer = (f.at(beyond) - y[k]) / (beyond - x[k]);
    double offset = (y[k] - y[k + 1] - outer * (x[k] - x[k + 1])) / (inner - outer);
    double slack = Math.abs((inner - outer) * offset) / 50;
    double place = x[k + 1] + offset;
    return (place - x[k + 1]) * (x[k] - place) > 0
            && Math.abs(f.at(place) - y[k + 1] - inner * offset) < slack
        ? OptionalDouble.of(place)
        : OptionalDouble.empty();
  }

  private static double slope(double[] x, double[] y, int k) {
    return (y[k + 1] - y[k]) / (x[k + 1] - x[k]);
  }

  private static OptionalDouble jump(Integrand f, double end, double nearer, double farther) {
    double inner = nearer;
    double outer = farther;
    double atInner = f.at(inner);
    double atOuter = f.at(outer);
    double change = Math.abs(atOuter - atInner);
    for (int i = 0; i < 60 && Math.abs(atOuter - atInner) > change / 8; i++) {
      double middle = inner / 2 + outer / 2;
      if (middle == inner || middle == outer) {
        return isClean(f, outer, outer - end, Math.abs(atOuter - atInner))
            ? OptionalDouble.of(outer)
            : OptionalDouble.empty();
      }
      double value = f.at(middle);
      if (Math.abs(value - atInner) < Math.abs(value - atOuter)) {
        inner = middle;
        atInner = value;
      } else {
        outer = middle;
        atOuter = value;
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Whether the integrand is smooth beyond a jump. The steps that rounding leaves in a formula such
   * as (1 - cos(x)) / x^2 come in flights, and are better left unseen.
   */
  private static boolean isClean(Integrand f, double jump, double distance, double height) {
    double[] x = new double[12];
    Arrays.setAll(x, i -> jump + 0.31 * (i + 0.5) * distance);
    double[] y = f.at(x);
    return IntStream.range(2, y.length)
        .allMatch(i -> Math.abs(y[i] - 2 * y[i - 1] + y[i - 2]) < height / 50);
  }
}
