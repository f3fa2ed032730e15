package org.aleator.regression.extreme;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.TriangularFactors;

/**
 * Mehrotra's predictor-corrector for regression programmes (Portnoy and Koenker, 1997). A residual
 * is u - v with both parts positive; the dual d has X'd = 0, and s and t are the slacks of u and v.
 * Each step is a weighted regression.
 */
public final class InteriorPoint {
  private final double[][] x;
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
    this.x = x;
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
    Estimate inner = tau == 0 ? solve(problem, 1, 0, 0, run) : solve(problem, tau, 1 - tau, 0, run);
    return inner.verdict().isOk()
        ? new Estimate(
            vertex(problem, inner.coefficients(), tau, run), inner.iterations(), Verdict.OK)
        : inner;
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
      State affine = direction(0, new State(none, none, none, none, none, none));
      double centring = Math.pow(now.plus(reach(affine), affine).gap() / now.gap(), 3);
      State step = direction(centring * now.gap() / (twoSided ? 2 * n : n), affine);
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

  private State direction(double target, State affine) {
    State z = now;
    double[] eta = DesignColumns.times(x, z.b, n, run);
    double[] pivot = Vectors.plus(z.s, curvature, z.u);
    double[] up =
        DesignColumns.tabulate(
            n, i -> (target - z.u[i] * z.s[i] - affine.u[i] * affine.s[i]) / pivot[i]);
    double[] down =
        DesignColumns.tabulate(
            n, i -> twoSided ? (target - z.v[i] * z.t[i] - affine.v[i] * affine.t[i]) / z.t[i] : 0);
    double[] w = DesignColumns.tabulate(n, i -> 1 / (z.u[i] / pivot[i] + z.v[i] / z.t[i]));
    double[] g = DesignColumns.tabulate(n, i -> y[i] - eta[i] - z.u[i] + z.v[i] - up[i] + down[i]);
    double[] b =
        TriangularFactors.solve(
            new RegressionProblem(x, DesignColumns.tabulate(n, i -> g[i] + z.d[i] / w[i]), w), run);
    double[] change = DesignColumns.times(x, b, n, run);
    double[] d = DesignColumns.tabulate(n, i -> w[i] * (g[i] - change[i]));
    double[] u = DesignColumns.tabulate(n, i -> up[i] + z.u[i] * d[i] / pivot[i]);
    return new State(
        b,
        u,
        DesignColumns.tabulate(n, i -> down[i] - z.v[i] * d[i] / z.t[i]),
        d,
        DesignColumns.tabulate(n, i -> curvature * u[i] - d[i]),
        twoSided ? d : new double[n]);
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
