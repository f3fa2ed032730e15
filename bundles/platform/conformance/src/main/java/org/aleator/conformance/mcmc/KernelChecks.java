package org.aleator.conformance.mcmc;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/**
 * Invariance: points drawn exactly from a target still have its law after a few transitions. The
 * target is skewed and correlated, so that a missing correction does not cancel. The starts are
 * independent, so the tests need no estimate of mixing; together their false-alarm rate is under
 * 1e-4.
 */
@Component
@Algorithm(name = "mcmc-kernel", summary = "Exact draws keep their law under the kernel")
public final class KernelChecks implements Conformance<Kernel> {
  private static final int POINTS = 40_000;
  private static final int STEPS = 4;
  private static final int WARM_UP = 400;
  private static final double SES = 4.6;

  /** exp(x) is gamma(2, 1), and y given x is normal(x, 0.7). */
  static final TargetDensity SKEWED =
      TargetDensity.of(
          List.of("x", "y"),
          MultivariateFunction.withGradient(
              (p, gradient) -> {
                double z = residual(p);
                gradient[0] = 2 - Math.exp(p[0]) + z / 0.7;
                gradient[1] = -z / 0.7;
                return 2 * p[0] - Math.exp(p[0]) - z * z / 2;
              }));

  /** Digamma of 2. */
  static final double MEAN = 0.42278433509846713;

  private record Feature(String name, ToDoubleFunction<double[]> of, double mean) {}

  private static final List<Feature> FEATURES =
      List.of(
          new Feature("x", p -> p[0], MEAN),
          new Feature("y", p -> p[1], MEAN),
          new Feature("exp(x)", p -> Math.exp(p[0]), 2),
          new Feature(
              "the squared deviation of x",
              p -> Math.pow(p[0] - MEAN, 2),
              Math.PI * Math.PI / 6 - 1),
          new Feature("the squared residual", p -> Math.pow(residual(p), 2), 1),
          new Feature("x times the residual", p -> p[0] * residual(p), 0),
          new Feature("the log density", SKEWED.logDensity()::value, 2 * MEAN - 2.5),
          new Feature(
              "the lower tail",
              p -> p[0] < -1 ? 1 : 0,
              1 - Math.exp(-Math.exp(-1)) * (1 + Math.exp(-1))));

  private static double residual(double[] p) {
    return (p[1] - p[0]) / 0.7;
  }

  @Override
  public Class<Kernel> kind() {
    return Kernel.class;
  }

  private static Chain warmed(Kernel kernel, Run run) {
    Chain chain = kernel.init(SKEWED, new double[] {0.3, 0.1}, run);
    for (int i = 0; i < WARM_UP; i++) {
      run.checkpoint();
      chain.warmUp(i, WARM_UP, run);
    }
    return chain;
  }

  @Override
  public void check(Kernel kernel, Checks checks) {
    checks.known("exact draws keep their law", run -> invariance(warmed(kernel, run), run));
    checks.known(
        "it stays inside a bounded support",
        run -> {
          Chain chain =
              kernel.init(
                  TargetDensity.of(
                      List.of("x"), p -> p[0] > 0 ? Math.log(p[0]) - p[0] : Double.NaN),
                  new double[] {0.05},
                  run);
          for (int i = 0; i < 2000; i++) {
            chain.step(run);
            Checks.require(
                chain.position()[0] > 0,
                "the chain moved to " + chain.position()[0] + ", where the density is undefined");
          }
        });
    checks.deterministic("same bits", run -> warmed(kernel, run).position().clone());
    checks.cancellable("a warm-up", run -> warmed(kernel, run));
  }

  private static void invariance(Chain chain, Run run) {
    double[][] values = new double[FEATURES.size()][POINTS];
    int moved = 0;
    for (int i = 0; i < POINTS; i++) {
      double x = Math.log(-Math.log(run.stream().uniform() * run.stream().uniform()));
      double[] start = {x, x + 0.7 * run.stream().normal()};
      chain.moveTo(start);
      for (int k = 0; k < STEPS; k++) {
        chain.step(run);
      }
      double[] end = chain.position();
      moved += end[0] != start[0] && end[1] != start[1] ? 1 : 0;
      for (int f = 0; f < values.length; f++) {
        values[f][i] = FEATURES.get(f).of().applyAsDouble(end);
      }
    }
    Checks.require(
        moved > POINTS / 10,
        "only " + moved + " of " + POINTS + " points moved in both coordinates");
    Checks.near(
        "the log density that the chain reports",
        chain.logDensity(),
        SKEWED.logDensity().value(chain.position()),
        1e-9);
    for (int f = 0; f < values.length; f++) {
      Moments moments = Moments.of(values[f], POINTS);
      Checks.near(
          "the mean of " + FEATURES.get(f).name(),
          moments.mean(),
          FEATURES.get(f).mean(),
          SES * Math.sqrt(moments.variance() / POINTS));
    }
  }
}
