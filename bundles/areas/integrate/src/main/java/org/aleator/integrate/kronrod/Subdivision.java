package org.aleator.integrate.kronrod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;
import org.aleator.kernels.Vectors;
import org.jspecify.annotations.Nullable;

/** Halves the panel with the largest error until the errors add up to little enough. */
final class Subdivision {
  /**
   * After this many halvings toward one end, and each time that they double, that end is tried as a
   * singular one.
   */
  private static final int TOWARD_AN_END = 2;

  /**
   * After each run of this many halvings, twice at most, a panel is searched for a singular point.
   */
  private static final int DEEP = 7;

  /** A piece with its panel. The one with the largest error comes first. */
  private record Open(Subinterval piece, KronrodPanel panel, PartialIntegral area)
      implements Comparable<Open> {
    @Override
    public int compareTo(Open other) {
      return Double.compare(other.area.error(), area.error());
    }
  }

  private final Integrand f;
  private final Accuracy accuracy;
  private final PriorityQueue<Open> open = new PriorityQueue<>();
  private final List<PartialIntegral> settled = new ArrayList<>();
  private double value;
  private double mass;
  private double openError;
  private double settledError;
  private @Nullable Verdict failure;

  Subdivision(Integrand f, Accuracy accuracy) {
    this.f = f;
    this.accuracy = accuracy;
  }

  /**
   * Adds a panel between each two cuts. The integrand is not evaluated at the first or the last.
   */
  void add(double... cuts) {
    double[] x = KronrodPanel.nodes(cuts);
    double[] y = f.at(x);
    double[] inner =
        cuts.length > 2 ? f.at(Arrays.copyOfRange(cuts, 1, cuts.length - 1)) : new double[0];
    for (int i = 0; i < cuts.length - 1; i++) {
      double atA = i > 0 ? inner[i - 1] : Double.NaN;
      double atB = i < inner.length ? inner[i] : Double.NaN;
      add(
          new Subinterval(cuts[i], cuts[i + 1], false, atA, atB, 0, 0),
          x,
          y,
          i * KronrodPanel.SIZE);
    }
  }

  private void add(Subinterval below, Subinterval above) {
    double[] x = KronrodPanel.nodes(below.a(), below.b(), above.b());
    double[] y = below.values(f, x);
    add(below, x, y, 0);
    add(above, x, y, KronrodPanel.SIZE);
  }

  /** Adds a piece, whose nodes and values begin at this place of x and y. */
  private void add(Subinterval piece, double[] x, double[] y, int from) {
    KronrodPanel panel = KronrodPanel.of(y, from, piece.b() / 2 - piece.a() / 2);
    for (int i = from; !Double.isFinite(panel.mass()) && i < from + KronrodPanel.SIZE; i++) {
      if (!Double.isFinite(y[i])) {
        cutOut(piece, x[i]);
        return;
      }
    }
    PartialIntegral area = panel.area(panel.mismatch(piece.atA(), piece.atB()));
    open.add(new Open(piece, panel, area));
    count(area, 1);
    openError += area.error();
  }

  /** Adds all that lies beyond this point, away from zero. */
  void addTail(double reach) {
    Subinterval tail =
        new Subinterval(
            Math.min(0, 1 / reach), Math.max(0, 1 / reach), true, Double.NaN, Double.NaN, 0, 0);
    double[] t = KronrodPanel.nodes(tail.a(), tail.b());
    add(tail, t, tail.values(f, t), 0);
  }

  /** A node at which the integrand is not finite becomes a cut, if it is so there alone. */
  private void cutOut(Subinterval piece, double bad) {
    if (failure != null) {
      return;
    }
    double beside = (piece.b() - piece.a()) / 1000;
    if (!piece.inverted()
        && !piece.isNarrow()
        && Double.isFinite(f.at(bad - beside) + f.at(bad + beside))
        && piece.depth() < 1000) {
      add(piece.below(bad, Double.NaN, 0), piece.above(bad, Double.NaN, 0));
      return;
    }
    double x = piece.inverted() ? 1 / bad : bad;
    failure =
        Verdict.undefined(
            Double.isNaN(f.at(x))
                ? "The integrand is NaN at and around "
                    + x
                    + ". Keep to its domain; if its factors overflow, write it as the exp of its logarithm."
                : "The integral is divergent, or too large to represent: the integrand is infinite around "
                    + x
                    + ". If the formula cancels there, write it with expm1 or log1p; if its factors overflow, as the exp of its logarithm.");
  }

  /** Adds a part that is not to be divided. If it is infinite, that is blamed on this point. */
  void settle(PartialIntegral area, double trouble) {
    if (Double.isInfinite(area.value())) {
      failure = Verdict.undefined("The integral is divergent at " + trouble + ".");
    }
    settled.add(area);
    count(area, 1);
    settledError += area.error();
  }

  private void count(PartialIntegral area, int sign) {
    value += sign * area.value();
    mass += sign * area.mass();
  }

  IntegralValue finish() {
    while (failure == null && !open.isEmpty() && f.evaluations() < accuracy.maxEvaluations()) {
      if (isEnough() || open.element().area.error() < 1e-9 * openError / open.size()) {
        // The running sums lose digits when a huge error is taken out of them.
        recount();
        if (isEnough() || !Double.isFinite(value)) {
          break;
        }
      }
      double goal = accuracy.goal(value, mass);
      Open worst = open.remove();
      count(worst.area, -1);
      openError -= worst.area.error();
      refine(worst, goal);
    }
    double nodeError = recount();
    double error = openError + settledError;
    // What cannot be divided further is as exact as the arithmetic allows, which is accepted up to
    // a point.
    boolean met =
        error <= accuracy.goal(value, mass)
            || (openError <= accuracy.goal(value, mass) && error <= 1e-7 * Math.abs(value));
    return new IntegralValue(
        failure == null ? value : Double.NaN,
        error + nodeError,
        0,
        failure != null ? failure : met ? Verdict.OK : Accuracy.missed(f.evaluations()));
  }

  private boolean isEnough() {
    double goal = accuracy.goal(value, mass);
    return openError <= goal - settledError || openError <= goal / 2;
  }

  /**
   * Adds everything up afresh. Returns the error that comes of rounding the nodes, which no
   * division lessens.
   */
  private double recount() {
    double[] values = new double[settled.size() + open.size()];
    int count = 0;
    double nodeError = 0;
    mass = 0;
    openError = 0;
    for (PartialIntegral area : settled) {
      values[count++] = area.value();
      mass += area.mass();
    }
    for (Open part : open) {
      values[count++] = part.area.value();
      mass += part.area.mass();
      openError += part.area.error();
      nodeError += part.piece.grain() * part.panel.spread();
    }
    value = Vectors.sum(values);
    return nodeError;
  }

  /** A narrow peak at an end, or a kink near it, draws the halving as a pole would. */
  private boolean isFlatAtItsEnd(Subinterval piece) {
    double end = piece.lean() < 0 ? piece.a() : piece.b();
    double height = piece.lean() < 0 ? piece.atA() : piece.atB();
    return !piece.inverted()
        && Double.isFinite(height)
        && Math.abs(f.at(end - Math.signum(piece.lean()) * 1e3 * Math.ulp(end)) - height)
            < 1e-6 * Math.abs(height);
  }

  private void refine(Open worst, double goal) {
    Subinterval piece = worst.piece;
    PartialIntegral area = worst.area;
    int lean = Math.abs(piece.lean());
    Optional<PartialIntegral> whole =
        lean >= TOWARD_AN_END && Integer.bitCount(lean) == 1 && !isFlatAtItsEnd(piece)
            ? SingularEnd.integrate(f, piece, goal)
            : Optional.empty();
    if (whole.isPresent() || piece.isNarrow()) {
      double end = piece.lean() < 0 ? piece.a() : piece.b();
      settle(
          whole.orElse(area), piece.inverted() ? Math.signum(piece.middle()) / Math.abs(end) : end);
      return;
    }
    double rounding = RoundingError.explaining(f, piece, worst.panel);
    if (rounding > 0) {
      settle(
          new PartialIntegral(area.value(), Math.min(area.error(), rounding), area.mass()),
          piece.middle());
      return;
    }
    double cut = piece.middle();
    if ((piece.depth() == DEEP || piece.depth() == 2 * DEEP) && lean < DEEP && !piece.inverted()) {
      double top = Peaks.summit(f, piece.a(), cut, piece.b());
      double height = f.at(top);
      double margin = 1e-3 * (cut - piece.a());
      if (!(Math.abs(height) < 3 * area.mass() / (piece.b() - piece.a()))
          && top - piece.a() > margin
          && piece.b() - top > margin) {
        add(piece.below(top, height, TOWARD_AN_END), piece.above(top, height, -TOWARD_AN_END));
        return;
      }
    }
    add(
        piece.below(cut, worst.panel.middle(), Math.min(0, piece.lean()) - 1),
        piece.above(cut, worst.panel.middle(), Math.max(0, piece.lean()) + 1));
  }
}
