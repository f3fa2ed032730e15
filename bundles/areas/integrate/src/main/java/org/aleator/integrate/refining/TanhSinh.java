package org.aleator.integrate.refining;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;
import org.aleator.kernels.TanhSinhNode;
import org.osgi.service.component.annotations.Component;

/**
 * The trapezoid rule after a change of variable that makes the integrand vanish
 * double-exponentially at both ends.
 */
@Component
@Algorithm(
    name = "tanh-sinh",
    summary = "The double-exponential rule",
    advice = "For a smooth integrand, even one that is singular at an end of 0",
    literature = "Takahasi and Mori (1974)")
public record TanhSinh(Accuracy accuracy) implements Integrator {
  /** At this t the nodes are within 1e-275 of a finite end. */
  private static final double REACH = 6;

  private static final int FIRST_TRUSTED = 4;

  /** With the defaults. */
  public TanhSinh() {
    this(Accuracy.DEFAULT);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    return Integrand.piecewise(integral, run, this::over);
  }

  private IntegralValue over(Integrand f, double a, double b) {
    double sum = term(f, a, b, 0);
    double mass = Math.abs(sum);
    double last = Double.NaN;
    double[] edge = {0, 0};
    double[] farthest = {0, 0};
    for (int level = 0; ; level++) {
      double h = Math.scalb(1.0, -level);
      for (int side = 0; side < 2; side++) {
        for (long k = 1; k * h <= REACH; k += level == 0 ? 1 : 2) {
          double term = term(f, a, b, (2 * side - 1) * k * h);
          // Far out, a node falls on the end, or the formula overflows. The last term before that
          // bounds what is lost.
          if (!Double.isFinite(term) && (k * h > 2.5 || level == 0)) {
            break;
          }
          sum += term;
          mass += Math.abs(term);
          edge[side] = k * h > farthest[side] ? Math.abs(term) : edge[side];
          farthest[side] = Math.max(farthest[side], k * h);
        }
      }
      double change = Math.abs(h * sum - last) + Accuracy.ROUNDING * h * mass;
      double error = change + edge[0] + edge[1];
      last = h * sum;
      boolean steady =
          level >= FIRST_TRUSTED
              && mass > 0
              && change <= Math.max(accuracy.goal(last, h * mass), edge[0] + edge[1]);
      if (steady
          || !Double.isFinite(sum)
          || 2 * f.evaluations() > accuracy.maxEvaluations()
          || level > 24) {
        return new IntegralValue(
            last,
            error,
            0,
            (steady || mass == 0)
                    && error <= Math.max(2 * accuracy.goal(last, h * mass), 1e-6 * Math.abs(last))
                ? Verdict.OK
                : Accuracy.missed(f.evaluations()));
      }
    }
  }

  private static double term(Integrand f, double a, double b, double t) {
    double u = Math.PI / 2 * Math.sinh(t);
    double slope = Math.PI / 2 * Math.cosh(t);
    if (Double.isInfinite(a) && Double.isInfinite(b)) {
      return f.at(Math.sinh(u)) * Math.cosh(u) * slope;
    }
    if (Double.isFinite(b - a)) {
      TanhSinhNode node = TanhSinhNode.at(t);
      double x = t < 0 ? a + (b - a) * node.gap() : b - (b - a) * node.gap();
      return x <= a || x >= b ? Double.NaN : f.at(x) * (b - a) * node.weight();
    }
    double x = Double.isFinite(a) ? a + Math.exp(u) : b - Math.exp(u);
    return x <= a || x >= b ? Double.NaN : f.at(x) * slope * Math.exp(u);
  }
}
