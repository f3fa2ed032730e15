package org.aleator.montecarlo.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Law;
import org.aleator.kernels.LogScale;

/**
 * The laws whose density is a given one's times exp(theta x), rescaled. The common families have
 * them in closed form. Any other law is cut into narrow cells, whose chances are tilted; the
 * weights are exact either way.
 */
public final class ExponentialTilt {
  private static final int CENTRAL_CELLS = 512;
  private static final double TAIL_RATIO = 0.85;
  private static final double FARTHEST = 1e-100;

  private final Distribution law;
  private final String family;
  private final double[] p;
  private final List<Cell> cells;

  /** The values whose tail probability, on one side, is between two bounds. */
  private record Cell(boolean upper, double from, double to, double middle) {}

  /** Of this law. */
  public ExponentialTilt(Distribution law) {
    this.law = law;
    this.family =
        law.member()
            .map(Law.Member::family)
            .filter(
                Set.of("normal", "exponential", "gamma", "poisson", "bernoulli", "binomial")
                    ::contains)
            .orElse("");
    this.p = law.member().map(Law.Member::parameters).orElse(new double[0]);
    this.cells = new ArrayList<>();
    for (double to = 0.5; family.isEmpty() && to > 0; ) {
      double from = to < FARTHEST ? 0 : Math.max(to - 1.0 / CENTRAL_CELLS, to * TAIL_RATIO);
      cells.add(new Cell(false, from, to, law.quantile((from + to) / 2)));
      cells.add(new Cell(true, from, to, law.upperQuantile((from + to) / 2)));
      to = from;
    }
  }

  /** The positive x at which a test that holds near 0 ceases to; NaN if it never does. */
  public static double boundary(DoublePredicate holds, double scale) {
    double low = 0;
    double high = scale;
    for (int i = 0; holds.test(high); i++) {
      if (i == 100) {
        return Double.NaN;
      }
      low = high;
      high *= 2;
    }
    for (int i = 0; i < 100; i++) {
      double middle = (low + high) / 2;
      low = holds.test(middle) ? middle : low;
      high = low == middle ? high : middle;
    }
    return low;
  }

  /** The logarithm of the mean of exp(theta X); infinite if there is none. */
  public double cumulant(double theta) {
    return switch (family) {
      case "normal" -> theta * (p[0] + theta * p[1] * p[1] / 2);
      case "exponential", "gamma" ->
          theta < rate()
              ? -law.mean() * rate() * Math.log1p(-theta / rate())
              : Double.POSITIVE_INFINITY;
      case "poisson" -> p[0] * Math.expm1(theta);
      case "bernoulli", "binomial" ->
          (p.length == 1 ? 1 : p[0]) * Math.log1p(rate() * Math.expm1(theta));
      default -> LogScale.sum(cells.stream().mapToDouble(cell -> logMass(cell, theta)).toArray());
    };
  }

  /** The last parameter: a rate, or a chance of success. */
  private double rate() {
    return p[p.length - 1];
  }

  private static double logMass(Cell cell, double theta) {
    return Math.log(cell.to - cell.from) + theta * cell.middle;
  }

  /** The mean under a tilt. */
  public double mean(double theta) {
    double cumulant = cumulant(theta);
    return switch (family) {
      case "normal" -> p[0] + theta * p[1] * p[1];
      case "exponential", "gamma" ->
          theta < rate() ? law.mean() * rate() / (rate() - theta) : Double.POSITIVE_INFINITY;
      case "poisson" -> p[0] * Math.exp(theta);
      case "bernoulli", "binomial" -> law.mean() * chance(theta) / rate();
      default ->
          cells.stream()
              .mapToDouble(cell -> cell.middle * Math.exp(logMass(cell, theta) - cumulant))
              .sum();
    };
  }

  private double chance(double theta) {
    return rate() / (rate() + (1 - rate()) * Math.exp(-theta));
  }

  /** The tilt that gives this mean. */
  public double solve(double mean) {
    if (!(mean > law.support().lower() && mean < law.support().upper())) {
      throw new InputException(
          "No tilt gives the mean "
              + mean
              + ", which is not inside the law's range, "
              + law.support().lower()
              + " to "
              + law.support().upper()
              + ".");
    }
    double sign = Math.signum(mean - mean(0));
    double gap = Math.abs(mean - mean(0));
    double found =
        gap == 0 ? 0 : sign * boundary(theta -> sign * mean(sign * theta) < sign * mean, 1 / gap);
    if (!(Math.abs(mean(found) - mean) <= 1e-3 * gap + 1e-12 * Math.abs(mean))) {
      throw new InputException(
          "No tilt gives the mean "
              + mean
              + ": the law's tail is too heavy, or that is too far out. Use --method importance.");
    }
    return found;
  }

  /** The step, drawn under a tilt. */
  public RandomVariable apply(RandomVariable draw, double theta, Run run) {
    double cumulant = cumulant(theta);
    // With no exponential moment, the farthest cells carry the tilt.
    if (!Double.isFinite(cumulant)
        || cells.stream()
            .anyMatch(
                cell ->
                    cell.from == 0
                        && Math.abs(cell.middle) * Math.exp(logMass(cell, theta) - cumulant)
                            > 1e-9 * (law.quantile(0.99) - law.quantile(0.01)))) {
      throw new InputException(
          "The law of "
              + draw.name()
              + " cannot be tilted so far: its tail is too heavy for exp(theta x) to have a mean.");
    }
    if (family.isEmpty()) {
      return draw.from(byCells(theta, cumulant), Optional.empty());
    }
    double[] q = p.clone();
    switch (family) {
      case "normal", "poisson" -> q[0] = mean(theta);
      case "exponential", "gamma" -> q[q.length - 1] -= theta;
      default -> q[q.length - 1] = chance(theta);
    }
    Distribution tilted = run.use(Family.class, family).of(q);
    return draw.from(
        (batch, out) -> {
          tilted.draw(batch.stream(), out[0], batch.count());
          for (int i = 0; i < batch.count(); i++) {
            batch.logWeight()[i] += cumulant - theta * out[0][i];
          }
        },
        Optional.of(tilted));
  }

  private RandomVariable.Sampler byCells(double theta, double cumulant) {
    List<Cell> rising =
        cells.stream()
            .sorted(Comparator.comparingDouble(cell -> cell.upper ? 1 / cell.to : cell.to))
            .toList();
    double[] edges = new double[rising.size() + 1];
    for (int k = 0; k < rising.size(); k++) {
      edges[k + 1] = edges[k] + Math.exp(logMass(rising.get(k), theta) - cumulant);
    }
    return (batch, out) -> {
      batch.stream().uniforms(out[0], batch.count());
      for (int i = 0; i < batch.count(); i++) {
        double u = out[0][i] * edges[rising.size()];
        int found = Arrays.binarySearch(edges, u);
        int k = Math.min(rising.size() - 1, found < 0 ? -found - 2 : found);
        Cell cell = rising.get(k);
        double within =
            (cell.to - cell.from)
                * (u - edges[k])
                / Math.max(Double.MIN_NORMAL, edges[k + 1] - edges[k]);
        out[0][i] =
            cell.upper ? law.upperQuantile(cell.to - within) : law.quantile(cell.from + within);
        batch.logWeight()[i] += cumulant - theta * cell.middle;
      }
    };
  }
}
