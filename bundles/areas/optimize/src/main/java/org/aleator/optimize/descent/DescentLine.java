package org.aleator.optimize.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.optimize.LineSearch;
import org.aleator.api.optimize.LineSearch.Trial;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.Objective;

/** The lines that one minimisation searches, one after another. */
final class DescentLine implements LineSearch.Line {
  /** Trials hold two vectors each, so only the lowest and the latest few are kept. */
  private static final int MOST_KEPT = 4;

  private record Kept(double length, Objective.At at) {}

  private final Objective objective;
  private final LineSearch search;
  private final double slopeShare;
  private final List<Kept> kept = new ArrayList<>();
  private Objective.At from = new Objective.At(new double[0], Double.NaN, new double[0]);
  private double[] direction = new double[0];
  private Trial origin = new Trial(0, Double.NaN, Double.NaN, 0);
  private boolean scaled;

  /** The fall that the last step predicted, from which the next unscaled step is guessed. */
  private double lastFall = Double.NaN;

  DescentLine(Objective objective, LineSearch search, double slopeShare) {
    this.objective = objective;
    this.search = search;
    this.slopeShare = slopeShare;
  }

  void forget() {
    lastFall = Double.NaN;
  }

  /** A better point, or the same one. */
  Objective.At along(Objective.At start, double[] d, boolean hasNaturalLength) {
    from = start;
    direction = d;
    scaled = hasNaturalLength;
    origin = new Trial(0, start.f(), Vectors.dot(start.g(), d), 0);
    double length = search.search(this).length();
    lastFall = -length * origin.slope();
    Objective.At found = length == 0 ? start : null;
    for (Kept trial : kept) {
      if (found == null && trial.length == length) {
        found = trial.at;
      } else {
        objective.release(trial.at);
      }
    }
    kept.clear();
    return found != null ? found : objective.at(objective.along(start.x(), length, d));
  }

  @Override
  public Trial origin() {
    return origin;
  }

  @Override
  public double slopeShare() {
    return slopeShare;
  }

  @Override
  public double firstLength(double growth) {
    double first = 1;
    if (!scaled) {
      double guess =
          lastFall > 0
              ? growth * lastFall / -origin.slope()
              : Math.max(1, 0.1 * Vectors.largest(from.x())) / Vectors.norm(direction);
      first = guess > 0 && Double.isFinite(guess) ? guess : 1;
    }
    // A model that is nearly singular proposes an absurd step.
    return Math.min(first, 1e6 * (1 + Vectors.largest(from.x())) / Vectors.largest(direction));
  }

  @Override
  public Trial at(double length) {
    if (kept.size() == MOST_KEPT) {
      boolean oldestIsLowest = kept.stream().allMatch(other -> kept.get(0).at.f() <= other.at.f());
      objective.release(kept.remove(oldestIsLowest ? 1 : 0).at);
    }
    double[] x = objective.zeros();
    System.arraycopy(from.x(), 0, x, 0, x.length);
    Vectors.axpy(length, direction, 0, x, 0, x.length);
    boolean bent = objective.clamp(x);
    Objective.At at = objective.at(x);
    kept.add(new Kept(length, at));
    double predicted =
        bent ? Vectors.dot(from.g(), Vectors.plus(x, -1, from.x())) : length * origin.slope();
    return new Trial(length, at.f(), Vectors.dot(at.g(), direction), predicted);
  }

  @Override
  public boolean meetsBound(double length) {
    return objective.isBounded() && objective.clamp(Vectors.plus(from.x(), length, direction));
  }

  @Override
  public boolean coincide(double length, double other) {
    return Arrays.equals(
        objective.along(from.x(), length, direction), objective.along(from.x(), other, direction));
  }
}
