package org.aleator.mcmc.gibbs;

import java.util.ArrayList;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.rng.RandomStream;

/** The least of some tangents of a concave function, between two ends. */
final class UpperHull {
  private final String name;
  private final List<Line> lines = new ArrayList<>();
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;

  private record Line(double x, double y, double slope) {
    double at(double t) {
      return y + slope * (t - x);
    }

    boolean passesUnder(Line other) {
      return at(other.x) < other.y - 1e-6 * (1 + Math.abs(y) + Math.abs(other.y));
    }
  }

  UpperHull(String name) {
    this.name = name;
  }

  void add(double x, double y, double slope) {
    Line line = new Line(x, y, slope);
    int place = 0;
    for (Line other : lines) {
      if (line.passesUnder(other) || other.passesUnder(line)) {
        throw new InputException(
            "The conditional law of "
                + name
                + " is not log-concave between "
                + Math.min(x, other.x)
                + " and "
                + Math.max(x, other.x)
                + ", so adaptive rejection does not apply. Use slice.");
      }
      place += other.x < x ? 1 : 0;
    }
    lines.add(place, line);
  }

  /** Ends the support at a point that lies outside it. */
  void cut(double x, boolean below) {
    lower = below ? Math.max(lower, x) : lower;
    upper = below ? upper : Math.min(upper, x);
  }

  /** Whether the envelope has finite mass on the side with this sign. */
  boolean isClosed(int side) {
    return !lines.isEmpty()
        && (Double.isFinite(side < 0 ? lower : upper)
            || side * lines.get(side < 0 ? 0 : lines.size() - 1).slope < 0);
  }

  double height(double x) {
    return lines.stream().mapToDouble(line -> line.at(x)).min().orElseThrow();
  }

  /** Where line i takes over. */
  private double start(int i) {
    if (i == 0 || i == lines.size()) {
      return i == 0 ? lower : upper;
    }
    Line a = lines.get(i - 1);
    Line b = lines.get(i);
    double crossing = a.x + (b.at(a.x) - a.y) / (a.slope - b.slope);
    return Double.isNaN(crossing) ? a.x : Math.max(a.x, Math.min(b.x, crossing));
  }

  /**
   * Picks a piece by the largest log mass plus Gumbel noise, and a point in it by inversion from
   * its higher end.
   */
  double draw(RandomStream stream) {
    double best = Double.NEGATIVE_INFINITY;
    double drawn = lines.get(0).x;
    double u = stream.uniform();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      double width = start(i + 1) - start(i);
      double top = start(line.slope > 0 ? i + 1 : i);
      double fall = Math.expm1(-Math.abs(line.slope) * width);
      double score =
          line.at(top)
              + Math.log(fall == 0 ? width : -fall / Math.abs(line.slope))
              - Math.log(-Math.log(stream.uniform()));
      if (score > best) {
        best = score;
        drawn = fall == 0 ? start(i) + u * width : top + Math.log1p(u * fall) / line.slope;
      }
    }
    return drawn;
  }
}
