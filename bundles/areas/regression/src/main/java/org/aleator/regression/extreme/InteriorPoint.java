package org.aleator.regression.extreme;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.TriangularFactors;

/**
 * Mehrotra's predictor-corrector for regression programmes (Portnoy and Koenker, 1997). A residual
 * is u - v with both parts positive; the dual d has X'd = 0, and s and t are the slacks of u and v.
 * Each step is a weighted regression.
 */
public final class InteriorPoint {
  private final NormalEquations x;
  private final double[] y;
  private final double curvature;
  private final boolean twoSided;
  private final Run run;
  private final int n;
  private State now;

  private record State(double[] b, double[] u, double[] v, double[] d, double[] s, double[] t) {
    State plus(double share, State step) {
      return new State(
          Vectors.plus(b, share, step.b),
          Vectors.plus(u, share, step.u),
          Vectors.plus(v, share, step.v),
          Vectors.plus(d, share, step.d),
          Vectors.plus(s, share, step.s),
          Vectors.plus(t, share, step.t));
    }

    double gap() {
      return Vectors.dot(u, s) + Vectors.dot(v, t);
    }
  }

  /** The cost is above u + below v + curvature u^2 / 2. With no cost below, v is held at 0. */
  private InteriorPoint(
      double[][] x, double[] y, double above, double below, double curvature, Run run) {
    this.x = new NormalEquations(x, run);
    this.y = y;
    this.curvature = curvature;
    this.twoSided = below > 0;
    this.run = run;
    this.n = y.length;
    double[] u = DesignColumns.tabulate(n, i -> Math.max(0, y[i]) + 1);
    now =
        new State(
            new double[x.length],
            u,
            DesignColumns.tabulate(n, i -> below > 0 ? u[i] - y[i] : 0),
            new double[n],
            DesignColumns.tabulate(n, i -> above + curvature * u[i]),
            DesignColumns.filled(n, twoSided ? below : 1));
  }

  /**
   * A regression quantile. At 0 it is the least sum of residuals that are all at least 0, and 1
   * mirrors that.
   */
  public static Estimate quantile(RegressionProblem problem, double tau, Run run) {
    double[] y = problem.response();
    if (tau == 1) {
      Estimate mirror =
          quantile(
              RegressionProblem.of(problem.columns(), DesignColumns.tabulate(y.length, i -> -y[i])),
              0,
              run);
      return new Estimate(
          Arrays.stream(mirror.coefficients()).map(b -> 0 - b).toArray(),
          mirror.iterations(),
          mirror.verdict());
    }
    return tamed(problem, tau, run).orElseGet(() -> exact(problem, tau, run));
  }

  private static Estimate exact(RegressionProblem problem, double tau, Run run) {
    Estimate inner = tau == 0 ? solve(problem, 1, 0, 0, run) : solve(problem, tau, 1 - tau, 0, run);
    return inner.verdict().isOk()
        ? new Estimate(
            vertex(problem, inner.coefficients(), tau, run), inner.iterations(), Verdict.OK)
        : inner;
  }

  /**
   * A wild response would set the unit of the tolerances. A quantile depends only on which side of
   * the fit such a row lies, so it is brought nearer, if that leaves it on the same side.
   */
  private static Optional<Estimate> tamed(RegressionProblem problem, double tau, Run run) {
    double[] y = problem.response();
    int[] sample =
        IntStream.range(0, y.length).filter(i -> i % (1 + y.length / 1000) == 0).toArray();
    double[] sizes =
        Arrays.stream(sample)
            .mapToDouble(i -> Math.abs(y[i]))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    double limit = sizes.length == 0 ? 0 : 1e3 * Order.quantile(sizes, 0.5);
    if (Vectors.largest(y) <= 10 * limit || limit == 0) {
      return Optional.empty();
    }
    RegressionProblem near =
        RegressionProblem.of(
            problem.columns(),
            DesignColumns.tabulate(y.length, i -> Math.max(-limit, Math.min(limit, y[i]))));
    Estimate found = exact(near, tau, run);
    double[] r = DesignColumns.residuals(near, found.coefficients(), run);
    return Optional.of(found)
        .filter(
            fit ->
                fit.verdict().isOk()
                    && IntStream.range(0, y.length)
                        .allMatch(
                            i ->
                                Math.abs(y[i]) <= limit
                                    || (r[i] * Math.signum(y[i]) > limit / 2
                                        && (tau > 0 || y[i] > 0))));
  }

  /** Least squares with every residual at least 0. */
  public static Estimate oneSided(RegressionProblem problem, Run run) {
    return solve(problem, 0, 0, 1, run);
  }

  /**
   * Works on the least-squares residuals in their own unit, so that the tolerances are absolute.
   */
  private static Estimate solve(
      RegressionProblem problem, double above, double below, double curvature, Run run) {
    double[] start = TriangularFactors.solve(problem, run);
    double[] r = DesignColumns.residuals(problem, start, run);
    double unit = Arrays.stream(r).map(Math::abs).average().orElseThrow();
    if (unit <= 1e-15 * Vectors.largest(problem.response())) {
      return new Estimate(start, 0, Verdict.OK);
    }
    Estimate found =
        new InteriorPoint(
                problem.columns(),
                DesignColumns.tabulate(r.length, i -> r[i] / unit),
                above,
                below,
                curvature,
                run)
            .iterate();
    return new Estimate(
        Vectors.plus(start, unit, found.coefficients()), found.iterations(), found.verdict());
  }

  private Estimate iterate() {
    double infeasible = twoSided ? 0 : 1;
    int count = 0;
    for (; count < 500 && (now.gap() > 1e-13 * n || infeasible > 1e-13); count++) {
      run.checkpoint();
      double[] none = new double[n];
      State z = now;
      double[] w =
          DesignColumns.tabulate(
              n, i -> 1 / (z.u[i] / (z.s[i] + curvature * z.u[i]) + z.v[i] / z.t[i]));
      x.weigh(w);
      State affine = direction(w, 0, new State(none, none, none, none, none, none));
      double centring = Math.pow(now.plus(reach(affine), affine).gap() / now.gap(), 3);
      State step = direction(w, centring * now.gap() / (twoSided ? 2 * n : n), affine);
      double share = 0.995 * reach(step);
      if (!Double.isFinite(share + Vectors.sum(step.b))) {
        break;
      }
      now = now.plus(share, step);
      infeasible *= 1 - share;
    }
    return new Estimate(
        now.b,
        count,
        infeasible > 1e-9
            ? Verdict.undefined("No fit keeps every residual on one side. Add an intercept.")
            : now.gap() <= 1e-9 * n
                ? Verdict.OK
                : Verdict.notConverged("The interior-point method did not close its duality gap."));
  }

  private State direction(double[] w, double target, State affine) {
    State z = now;
    double[] g = x.times(z.b);
    double[] u = new double[n];
    double[] v = new double[n];
    double[] d = new double[n];
    double[] s = new double[n];
    for (int i = 0; i < n; i++) {
      u[i] = (target - z.u[i] * z.s[i] - affine.u[i] * affine.s[i]) / (z.s[i] + curvature * z.u[i]);
      v[i] = twoSided ? (target - z.v[i] * z.t[i] - affine.v[i] * affine.t[i]) / z.t[i] : 0;
      g[i] = y[i] - g[i] - z.u[i] + z.v[i] - u[i] + v[i];
      // As the response d / w of a regression, the dual would swamp the step with its rounding.
      d[i] = w[i] * g[i] + z.d[i];
    }
    double[] b = x.solve(d);
    double[] change = x.times(b);
    for (int i = 0; i < n; i++) {
      d[i] = w[i] * (g[i] - change[i]);
      u[i] += z.u[i] * d[i] / (z.s[i] + curvature * z.u[i]);
      v[i] -= z.v[i] * d[i] / z.t[i];
      s[i] = curvature * u[i] - d[i];
    }
    return new State(b, u, v, d, s, twoSided ? d : new double[n]);
  }

  /** The greatest share of a step, up to 1, that keeps everything positive. */
  private double reach(State step) {
    double worst = 1;
    for (int i = 0; i < n; i++) {
      worst = Math.max(worst, Math.max(-step.u[i] / now.u[i], -step.s[i] / now.s[i]));
      worst =
          twoSided
              ? Math.max(worst, Math.max(-step.v[i] / now.v[i], -step.t[i] / now.t[i]))
              : worst;
    }
    return 1 / worst;
  }

  /** The exact fit to the rows that the solution touches, if that is as good. */
  private static double[] vertex(RegressionProblem problem, double[] b, double tau, Run run) {
    double[] r = DesignColumns.residuals(problem, b, run);
    double[] sizes = Arrays.stream(r).map(Math::abs).toArray();
    double touching = 1e-7 * Vectors.sum(sizes) / r.length;
    double[] exact =
        TriangularFactors.solve(
            new RegressionProblem(
                problem.columns(),
                problem.response(),
                Arrays.stream(sizes).map(size -> size <= touching ? 1 : 0).toArray()),
            run);
    double[] after = DesignColumns.residuals(problem, exact, run);
    return Double.isFinite(Vectors.sum(exact))
            && Vectors.largest(Vectors.plus(after, -1, r)) <= 100 * touching
            && checkLoss(after, tau) <= checkLoss(r, tau) + 1e-6 * touching * r.length
        ? exact
        : b;
  }

  /** The objective of a quantile; at 0 and 1, the sum of the absolute residuals. */
  public static double checkLoss(double[] residuals, double tau) {
    return Arrays.stream(residuals)
        .map(r -> tau == 0 || tau == 1 ? Math.abs(r) : r * (r < 0 ? tau - 1 : tau))
        .sum();
  }
}
