package org.aleator.integrate.kronrod;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;
import org.jspecify.annotations.Nullable;

/** Halves the panel with the largest error until the errors add up to little enough. */
final class Subdivision {
  /** After this many halvings toward one end, that end is taken as singular. */
  private static final int TOWARD_AN_END = 5;

  /** After this many halvings in all, a panel is searched for a singular point. */
  private static final int DEEP = 14;

  /**
   * A panel, with how many halvings made it, and how many of the last ones kept its lower
   * (negative) or upper end.
   */
  private record Piece(Panel panel, int depth, int lean) {}

  private final Integrand f;
  private final Accuracy accuracy;
  private final PriorityQueue<Piece> open =
      new PriorityQueue<>((p, q) -> Double.compare(q.panel.error(), p.panel.error()));
  private final List<Panel> settled = new ArrayList<>();
  private double value;
  private double mass;
  private double openError;
  private double settledError;
  private @Nullable Verdict failure;

  Subdivision(Integrand f, Accuracy accuracy) {
    this.f = f;
    this.accuracy = accuracy;
  }

  void add(double a, double b, boolean inverted) {
    add(a, b, inverted, 0, 0);
  }

  /** A node at which the integrand is not finite becomes a cut, if it is so there alone. */
  private void add(double a, double b, boolean inverted, int depth, int lean) {
    Panel panel = Panel.of(f, a, b, inverted);
    double bad = panel.undefinedAt();
    if (Double.isNaN(bad)) {
      open.add(new Piece(panel, depth, lean));
      count(panel, 1);
      openError += panel.error();
    } else if (failure == null
        && !inverted
        && !panel.isNarrow()
        && Double.isFinite(f.at(bad - (b - a) / 1000) + f.at(bad + (b - a) / 1000))
        && depth < 1000) {
      add(a, bad, false, depth + 1, 0);
      add(bad, b, false, depth + 1, 0);
    } else if (failure == null) {
      double x = inverted ? 1 / bad : bad;
      failure =
          Verdict.undefined(
              Double.isNaN(f.at(x))
                  ? "The integrand is NaN at and around " + x + ". Keep to its domain."
                  : "The integral is divergent, or too large to represent: the integrand is infinite around "
                      + x
                      + ".");
    }
  }

  /** Adds a panel that is not to be divided. */
  void settle(Panel panel, double trouble) {
    if (Double.isInfinite(panel.value())) {
      failure = Verdict.undefined("The integral is divergent at " + trouble + ".");
    }
    settled.add(panel);
    count(panel, 1);
    settledError += panel.error();
  }

  private void count(Panel panel, int sign) {
    value += sign * panel.value();
    mass += sign * panel.mass();
  }

  IntegralValue finish() {
    while (failure == null && !open.isEmpty() && f.evaluations() < accuracy.maxEvaluations()) {
      double goal = accuracy.goal(value, mass);
      if (openError <= Math.max(goal - settledError, goal / 2)
          || open.element().panel.error() < 1e-9 * openError / open.size()) {
        // The running sums lose digits when a huge error is taken out of them.
        recount();
        if (openError
            <= Math.max(
                accuracy.goal(value, mass) - settledError, accuracy.goal(value, mass) / 2)) {
          break;
        }
      }
      Piece worst = open.remove();
      count(worst.panel, -1);
      openError -= worst.panel.error();
      refine(worst, goal);
    }
    recount();
    double error = openError + settledError;
    // What cannot be divided further is as exact as the arithmetic allows, which is accepted up to
    // a point.
    boolean met =
        error <= accuracy.goal(value, mass)
            || (openError <= accuracy.goal(value, mass) && error <= 1e-7 * Math.abs(value));
    return new IntegralValue(
        failure == null ? value : Double.NaN,
        error,
        0,
        failure != null ? failure : met ? Verdict.OK : Accuracy.missed(f.evaluations()));
  }

  private void recount() {
    List<Panel> all = new ArrayList<>(settled);
    open.forEach(piece -> all.add(piece.panel));
    value = all.stream().mapToDouble(Panel::value).sum();
    mass = 0;
    openError = 0;
    for (int i = 0; i < all.size(); i++) {
      mass += all.get(i).mass();
      openError += i < settled.size() ? 0 : all.get(i).error();
    }
  }

  private void refine(Piece piece, double goal) {
    Panel panel = piece.panel;
    Optional<Panel> whole =
        Math.abs(piece.lean) == TOWARD_AN_END || Math.abs(piece.lean) == 4 * TOWARD_AN_END
            ? SingularEnd.integrate(f, panel, piece.lean < 0, goal)
            : Optional.empty();
    if (whole.isPresent() || panel.isNarrow()) {
      double end = piece.lean < 0 ? panel.a() : panel.b();
      settle(
          whole.orElse(panel),
          panel.inverted() ? Math.signum(panel.middle()) / Math.abs(end) : end);
      return;
    }
    double cut = panel.middle();
    if (piece.depth == DEEP && Math.abs(piece.lean) < TOWARD_AN_END && !panel.inverted()) {
      double top = Survey.summit(f, panel.a(), cut, panel.b());
      if (!(Math.abs(f.at(top)) < 3 * panel.mass() / (panel.b() - panel.a()))
          && top - panel.a() > 1e-3 * (cut - panel.a())
          && panel.b() - top > 1e-3 * (cut - panel.a())) {
        add(panel.a(), top, false, DEEP + 1, TOWARD_AN_END);
        add(top, panel.b(), false, DEEP + 1, -TOWARD_AN_END);
        return;
      }
    }
    add(panel.a(), cut, panel.inverted(), piece.depth + 1, Math.min(0, piece.lean) - 1);
    add(cut, panel.b(), panel.inverted(), piece.depth + 1, Math.max(0, piece.lean) + 1);
  }
}
