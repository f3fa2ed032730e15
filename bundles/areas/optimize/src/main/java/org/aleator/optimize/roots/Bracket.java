package org.aleator.optimize.roots;

import java.util.function.ToDoubleFunction;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootProblem;
import org.aleator.api.result.Verdict;
import org.aleator.optimize.iteration.IterationHistory;

/** Two points between which the function changes sign, and the loop that narrows them. */
final class Bracket {
  private static final int MOST_WIDENINGS = 120;

  /** The end that was set last, and the other. */
  double b;

  double fb;
  double a;
  double fa;

  /** How many steps in a row have kept the end a. */
  int kept;

  private Bracket(double a, double fa, double b, double fb) {
    this.a = a;
    this.fa = fa;
    this.b = b;
    this.fb = fb;
  }

  /**
   * Narrows the problem's bracket, or one found by widening from its start, at the points that the
   * rule picks.
   *
   * @param byWidth whether the width measures the error, as opposed to the last step: one end of
   *     regula falsi may never move
   */
  static Root solve(
      RootProblem problem,
      Stopping stopping,
      Run run,
      boolean byWidth,
      ToDoubleFunction<Bracket> rule) {
    Equations equations = new Equations(problem, stopping, run).single();
    IterationHistory course = equations.course;
    Bracket bracket =
        problem
            .bracket()
            .map(
                ends ->
                    new Bracket(
                        ends.lower(),
                        equations.value(ends.lower()),
                        ends.upper(),
                        equations.value(ends.upper())))
            .orElseGet(() -> widen(equations));
    equations.visit(bracket.best());
    if (Double.isNaN(bracket.fa) || Double.isNaN(bracket.fb)) {
      course.end(
          Verdict.undefined(
              "The function is NaN at "
                  + (Double.isNaN(bracket.fa) ? bracket.a : bracket.b)
                  + ". Keep to its domain."));
    } else if (Math.signum(bracket.fa) * Math.signum(bracket.fb) > 0) {
      course.end(
          Verdict.undefined(
              "There is no sign change: the function is "
                  + bracket.fa
                  + " at "
                  + bracket.a
                  + " and "
                  + bracket.fb
                  + " at "
                  + bracket.b
                  + ". Give a bracket that has one, or use newton."));
    }
    while (course.next()) {
      double x = rule.applyAsDouble(bracket);
      x =
          x > Math.min(bracket.a, bracket.b) && x < Math.max(bracket.a, bracket.b)
              ? x
              : bracket.middle();
      double last = bracket.b;
      Equations.At point = equations.at(x);
      equations.visit(point);
      bracket.narrow(x, point.f()[0]);
      if (Double.isNaN(bracket.fb)) {
        course.end(Verdict.undefined("The function is NaN at " + x + ", inside the bracket."));
      } else if ((stopping.isMet(
                  Math.abs(x - (byWidth ? bracket.a : last)), Math.abs(x), Math.abs(bracket.fb))
              && !equations.isUnresolved(new double[] {byWidth ? bracket.a : last}, point.x()))
          || bracket.middle() == bracket.a
          || bracket.middle() == bracket.b) {
        course.end(Verdict.OK);
      }
    }
    return equations.answer(bracket.best());
  }

  /**
   * Steps out on both sides, doubling, and closing in on the edge of the domain where it meets one.
   */
  private static Bracket widen(Equations equations) {
    double start = equations.problem().start()[0];
    double f0 = equations.value(start);
    double[] x = {start, start};
    double[] f = {f0, f0};
    double[] step = {0.02 * (Math.abs(start) + 0.1), -0.02 * (Math.abs(start) + 0.1)};
    for (int i = 0; i < 2 * MOST_WIDENINGS && f0 != 0 && !Double.isNaN(f0); i++) {
      int side = i % 2;
      double next = x[side] + step[side];
      double value = equations.value(next);
      if (Math.signum(value) == -Math.signum(f0)) {
        return new Bracket(x[side], f[side], next, value);
      }
      step[side] *= Double.isNaN(value) ? 0.25 : 2;
      if (!Double.isNaN(value) && value != 0) {
        x[side] = next;
        f[side] = value;
      }
    }
    return new Bracket(x[1], f[1], x[0], f[0]);
  }

  private void narrow(double x, double fx) {
    boolean crosses = Math.signum(fx) != Math.signum(fb);
    if (crosses) {
      a = b;
      fa = fb;
    }
    kept = crosses ? 0 : kept + 1;
    b = x;
    fb = fx;
  }

  private Equations.At best() {
    return Math.abs(fa) < Math.abs(fb)
        ? new Equations.At(new double[] {a}, new double[] {fa})
        : new Equations.At(new double[] {b}, new double[] {fb});
  }

  double middle() {
    return a / 2 + b / 2;
  }

  /** The zero of the chord, with the value at a multiplied by the weight. */
  double chordZero(double weight) {
    return b - (b - a) * (fb / (fb - weight * fa));
  }
}
