package org.aleator.optimize.direct;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Verdict;
import org.aleator.optimize.iteration.IterationHistory;
import org.aleator.optimize.iteration.Objective;

/**
 * An interval with a point inside that is no higher than its ends, narrowed by golden sections and
 * perhaps parabolas.
 */
final class SectionSearch {
  static final Stopping STOPPING = Stopping.of(1e-9, 1000);

  /** The smaller part of the golden section. */
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private static final int MOST_WIDENINGS = 200;

  private final DoubleUnaryOperator function;
  private double low;
  private double high;

  /** The three lowest points so far, lowest first, and their values. */
  private final double[] x = new double[3];

  private final double[] f = new double[3];
  private double lastStep;
  private double stepBefore;

  /**
   * Takes the bounds as the interval if asked to and both are finite; else walks downhill from the
   * start until the function rises.
   */
  SectionSearch(
      DoubleUnaryOperator function, double start, double lower, double upper, boolean whole) {
    this.function = function;
    Arrays.fill(x, start);
    Arrays.fill(f, function.applyAsDouble(start));
    low = lower;
    high = upper;
    for (int side = 1;
        side >= -1 && x[0] == start && !(whole && Double.isFinite(upper - lower));
        side -= 2) {
      double step = side * 0.05 * (Math.abs(x[0]) + 0.1);
      for (int i = 0;
          i < MOST_WIDENINGS && (side > 0 ? x[0] < high : x[0] > low);
          i++, step /= 1 - GOLDEN) {
        if (!probe(Math.max(low, Math.min(high, x[0] + step)))) {
          break;
        }
      }
    }
  }

  /** Minimises a function of one variable. */
  static Minimum minimize(
      MinimizationProblem problem, Stopping stopping, boolean parabolas, Run run) {
    if (problem.start().length > 1) {
      throw new InputException(
          "This method takes one variable, not " + problem.start().length + ".");
    }
    Objective objective = new Objective(problem, stopping, run);
    IterationHistory course = objective.course();
    SectionSearch section =
        new SectionSearch(
            t -> objective.value(new double[] {t}),
            problem.start()[0],
            problem.lower()[0],
            problem.upper()[0],
            true);
    objective.visit(new double[] {section.best()}, section.value());
    while (course.next()) {
      boolean done = section.narrow(stopping, parabolas);
      if (objective.visit(new double[] {section.best()}, section.value()) && done) {
        course.end(Verdict.OK);
      }
    }
    return objective.examined(
        new double[] {section.best()}, section.value(), objective.expectedAccuracy(), run);
  }

  double best() {
    return x[0];
  }

  double value() {
    return f[0];
  }

  /** Takes a step, and returns whether the interval is now narrow enough. */
  boolean narrow(Stopping stopping, boolean parabolas) {
    double larger = (high - x[0] > x[0] - low ? high : low) - x[0];
    double least =
        Math.max(Math.ulp(x[0]), Math.min(stopping.tolerance(), 1e-6) * Math.abs(x[0]) / 4);
    double step = parabolas ? vertex() - x[0] : Double.NaN;
    boolean trusted =
        Math.abs(step) < stepBefore / 2 && x[0] + step > low + least && x[0] + step < high - least;
    stepBefore = trusted ? lastStep : Math.abs(larger);
    step =
        !trusted ? GOLDEN * larger : Math.abs(step) < least ? Math.copySign(least, larger) : step;
    lastStep = Math.abs(step);
    probe(x[0] + step);
    if (!stopping.isMet(high - low, Math.abs(x[0]), f[2] - f[0])
        && high - low > 4 * Math.ulp(x[0])) {
      return false;
    }
    // The sections never reach an end, and the minimum may be a bound.
    DoubleStream.of(low, high).filter(end -> end != x[0]).forEach(this::probe);
    return true;
  }

  private double vertex() {
    double r = (x[0] - x[1]) * (f[0] - f[2]);
    double q = (x[0] - x[2]) * (f[0] - f[1]);
    return x[0] - ((x[0] - x[2]) * q - (x[0] - x[1]) * r) / (2 * (q - r));
  }

  /** Tries a point, and returns whether it is the lowest yet. */
  private boolean probe(double at) {
    double value = function.applyAsDouble(at);
    boolean lowest = value < f[0];
    if (lowest == (at > x[0])) {
      low = lowest ? x[0] : at;
    } else {
      high = lowest ? x[0] : at;
    }
    int place =
        lowest
            ? 0
            : value <= f[1] || x[1] == x[0]
                ? 1
                : value <= f[2] || x[2] == x[0] || x[2] == x[1] ? 2 : 3;
    if (place < 3) {
      System.arraycopy(x, place, x, place + 1, 2 - place);
      System.arraycopy(f, place, f, place + 1, 2 - place);
      x[place] = at;
      f[place] = value;
    }
    return lowest;
  }
}
