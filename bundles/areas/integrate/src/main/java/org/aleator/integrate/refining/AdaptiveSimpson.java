package org.aleator.integrate.refining;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;
import org.osgi.service.component.annotations.Component;

/** Halves the panel on which Simpson's rule and its two halves differ most. */
@Component
@Algorithm(
    name = "adaptive-simpson",
    summary = "Simpson's rule, halved where it is least sure",
    advice = "For a bounded integrand with a kink or a peak",
    literature = "Kuncir (1962)")
public record AdaptiveSimpson(Accuracy accuracy) implements Integrator {
  /**
   * A prime number of first panels keeps their nodes from falling in step with a periodic
   * integrand.
   */
  private static final int FIRST_PANELS = 17;

  /** With the defaults. */
  public AdaptiveSimpson() {
    this(Accuracy.DEFAULT);
  }

  /**
   * Five evenly spaced values. The whole difference is the error: its fifteenth holds only where
   * the integrand is smooth.
   */
  private record Piece(double a, double b, double[] y) {
    static Piece of(
        DoubleUnaryOperator g, double a, double b, double first, double middle, double last) {
      return new Piece(
          a,
          b,
          new double[] {
            first,
            g.applyAsDouble(0.75 * a + 0.25 * b),
            middle,
            g.applyAsDouble(0.25 * a + 0.75 * b),
            last
          });
    }

    double value() {
      return (b - a) / 12 * (y[0] + 4 * y[1] + 2 * y[2] + 4 * y[3] + y[4]);
    }

    double error() {
      return 2 * Math.abs(value() - (b - a) / 6 * (y[0] + 4 * y[2] + y[4]));
    }
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    return Integrand.piecewise(integral, run, this::over);
  }

  private IntegralValue over(Integrand f, double lower, double upper) {
    DoubleUnaryOperator g = f.overUnit(lower, upper);
    PriorityQueue<Piece> pieces =
        new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.error()));
    for (int k = 0; k < FIRST_PANELS; k++) {
      double a = k / (double) FIRST_PANELS;
      double b = (k + 1.0) / FIRST_PANELS;
      pieces.add(
          Piece.of(g, a, b, g.applyAsDouble(a), g.applyAsDouble((a + b) / 2), g.applyAsDouble(b)));
    }
    while (true) {
      double value = pieces.stream().mapToDouble(Piece::value).sum();
      double mass = pieces.stream().mapToDouble(piece -> Math.abs(piece.value())).sum();
      double error = pieces.stream().mapToDouble(Piece::error).sum() + Accuracy.ROUNDING * mass;
      boolean met = error <= accuracy.goal(value, mass);
      if (met
          || !Double.isFinite(value)
          || f.evaluations() >= accuracy.maxEvaluations()
          || pieces.element().b - pieces.element().a < 1e-15) {
        return new IntegralValue(
            value, error, 0, met ? Verdict.OK : Accuracy.missed(f.evaluations()));
      }
      for (int k = pieces.size() / 8; k >= 0; k--) {
        Piece worst = pieces.remove();
        double middle = (worst.a + worst.b) / 2;
        pieces.add(Piece.of(g, worst.a, middle, worst.y[0], worst.y[1], worst.y[2]));
        pieces.add(Piece.of(g, middle, worst.b, worst.y[2], worst.y[3], worst.y[4]));
      }
    }
  }
}
