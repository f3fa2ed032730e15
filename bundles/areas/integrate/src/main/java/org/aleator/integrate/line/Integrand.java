package org.aleator.integrate.line;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;

/** An integrand under way: counts its evaluations, and notes what they showed. */
public final class Integrand {
  private final UnivariateFunction function;
  private final Run run;
  private long evaluations;
  private boolean nonzero;
  private double undefinedAt = Double.NaN;

  /** A method for a range with no break in it, whose lower end is the lesser. */
  @FunctionalInterface
  public interface Method {
    /** The integral; its count of evaluations is ignored. */
    IntegralValue over(Integrand f, double lower, double upper);
  }

  /** For this function. */
  public Integrand(UnivariateFunction function, Run run) {
    this.function = function;
    this.run = run;
  }

  /** The value. */
  public double at(double x) {
    if ((evaluations++ & 255) == 0) {
      run.checkpoint();
    }
    double value = function.value(x);
    nonzero |= Math.abs(value) > 0;
    undefinedAt = Double.isFinite(value) ? undefinedAt : x;
    return value;
  }

  /** The values at all the points. */
  public double[] at(double[] x) {
    double[] values = new double[x.length];
    run.checkpoint();
    function.values(x, values, x.length);
    evaluations += x.length;
    for (int i = 0; i < values.length && !nonzero; i++) {
      nonzero = Math.abs(values[i]) > 0;
    }
    return values;
  }

  /** The evaluations so far. */
  public long evaluations() {
    return evaluations;
  }

  /** The ends and the break points, in rising order. */
  public static double[] cuts(Integral integral) {
    return cuts(integral.lower(), integral.upper(), integral.breaks());
  }

  /** Two ends and those of the points that lie between them, each once and in rising order. */
  public static double[] cuts(double end, double otherEnd, double[] points) {
    double[] sorted = points.clone();
    Arrays.sort(sorted);
    double upper = Math.max(end, otherEnd);
    double[] cuts = new double[points.length + 2];
    int count = 0;
    // Adding zero does away with its negative form.
    cuts[count++] = Math.min(end, otherEnd) + 0.0;
    for (double point : sorted) {
      if (point > cuts[count - 1] && point < upper) {
        cuts[count++] = point + 0.0;
      }
    }
    if (upper > cuts[0]) {
      cuts[count++] = upper + 0.0;
    }
    return Arrays.copyOf(cuts, count);
  }

  /** Integrates between each two cuts by the method, and adds up. */
  public static IntegralValue piecewise(Integral integral, Run run, Method method) {
    Integrand f = new Integrand(integral.function(), run);
    double[] cuts = cuts(integral);
    IntegralValue total = new IntegralValue(0, 0, 0, Verdict.OK);
    for (int i = 1; i < cuts.length; i++) {
      IntegralValue part = method.over(f, cuts[i - 1], cuts[i]);
      total =
          new IntegralValue(
              total.value() + part.value(),
              total.error() + part.error(),
              0,
              cuts.length == 2 ? part.table() : Optional.empty(),
              total.verdict().isOk() ? part.verdict() : total.verdict());
    }
    return f.finish(integral, total);
  }

  /**
   * The answer: signed, counted, and not ok if it is not finite or the integrand was never seen to
   * differ from zero.
   */
  public IntegralValue finish(Integral integral, IntegralValue total) {
    Verdict verdict = total.verdict();
    if (!Double.isFinite(total.value()) && verdict.status() != Status.UNDEFINED) {
      verdict =
          Verdict.undefined(
              Double.isNaN(undefinedAt)
                  ? "The integral is too large to represent, and may be divergent."
                  : "The integrand is NaN or infinite at "
                      + undefinedAt
                      + ". If that is an integrable singularity, use gauss-kronrod.");
    } else if (!nonzero && evaluations > 0 && verdict.status() != Status.UNDEFINED) {
      verdict =
          Verdict.notConverged(
              "The integrand was zero at every node that had a value. If it has a narrow peak, give its place with --breaks, or narrow the range. If its factors overflow, write it as the exp of its logarithm.");
    }
    return new IntegralValue(
        integral.lower() > integral.upper() ? -total.value() : total.value(),
        total.error(),
        evaluations,
        total.table(),
        verdict);
  }

  /**
   * The integrand over (0, 1) that has the same integral as this one over a range, which may be
   * infinite.
   */
  public DoubleUnaryOperator overUnit(double lower, double upper) {
    return t -> {
      double x = UnitIntervalMap.point(t, lower, upper);
      return Double.isInfinite(x) ? 0 : at(x) * UnitIntervalMap.stretch(t, lower, upper);
    };
  }
}
