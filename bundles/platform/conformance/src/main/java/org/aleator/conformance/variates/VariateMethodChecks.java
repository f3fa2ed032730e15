package org.aleator.conformance.variates;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Laws;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.VectorFamily;
import org.osgi.service.component.annotations.Component;

/**
 * A sampler's draws must fit each target of a grid that it does not decline; see {@link
 * GoodnessOfFit} for the false-alarm rate.
 */
@Component
@Algorithm(
    name = "variate-method",
    summary = "Fit to the exact distribution function over a grid of laws, tails included")
public final class VariateMethodChecks implements Conformance<VariateMethod> {
  private static final int N = 12_000;

  private static final List<String> LAWS =
      List.of(
          "normal(5, 2)",
          "exponential(2)",
          "gamma(0.0001, 1)",
          "gamma(0.5, 2)",
          "gamma(1.7, 1)",
          "gamma(40, 3)",
          "beta(0.0001, 0.0002)",
          "beta(0.4, 0.7)",
          "beta(3, 0.5)",
          "beta(2, 5)",
          "student_t(0.1, 0, 1)",
          "student_t(4, 1, 2)",
          "cauchy(1, 2)",
          "von_mises(1, 3)",
          "mixture([1, 3], normal(-4, 1), normal(3, 0.5))",
          "poisson(0.7)",
          "poisson(55)",
          "binomial(12, 0.8)",
          "neg_binomial(2.5, 0.5)");

  @Override
  public Class<VariateMethod> kind() {
    return VariateMethod.class;
  }

  @Override
  public void check(VariateMethod method, Checks checks) {
    double slack = method.isExact() ? 0 : 0.03;
    for (String text : LAWS) {
      checks.known(
          text,
          run -> {
            Distribution law = GoodnessOfFit.law(text, run);
            GoodnessOfFit.require(draw(method, new Target.Univariate(law), 1, run)[0], law, slack);
          });
    }
    for (Interval cut :
        List.of(new Interval(0.5, 3), new Interval(Double.NEGATIVE_INFINITY, -38))) {
      checks.known(
          "normal(0, 1) from " + cut.lower() + " to " + cut.upper(),
          run -> {
            Distribution law = GoodnessOfFit.law("normal(0, 1)", run);
            GoodnessOfFit.require(
                draw(method, new Target.Univariate(law, cut.lower(), cut.upper()), 1, run)[0],
                run.use(Laws.class).truncate(law, cut.lower(), cut.upper(), run),
                slack);
          });
    }
    Target.Density kernel =
        Target.Density.of(x -> 2 * Math.log(x) - x + 300, 0, Double.POSITIVE_INFINITY);
    checks.known(
        "an unnormalised gamma density",
        run ->
            GoodnessOfFit.require(
                draw(method, kernel, 1, run)[0], GoodnessOfFit.law("gamma(3, 1)", run), slack));
    checks.known(
        "a normal vector",
        run -> {
          double[][] x =
              draw(
                  method,
                  new Target.Multivariate(
                      VectorFamily.multiNormal(
                          new double[] {1, 2},
                          Matrix.of(new double[] {4, 3}, new double[] {3, 11}),
                          run)),
                  2,
                  run);
          GoodnessOfFit.require(x[0], GoodnessOfFit.law("normal(1, 2)", run), slack);
          GoodnessOfFit.require(
              IntStream.range(0, N).mapToDouble(i -> x[1][i] - x[0][i]).toArray(),
              GoodnessOfFit.law("normal(1, 3)", run),
              slack);
        });
    checks.deterministic("a seed fixes the draws", run -> draw(method, kernel, 1, run));
    checks.refuses(
        "a density of infinite mass",
        run ->
            draw(
                method, Target.Density.of(x -> -Math.log(x), 1, Double.POSITIVE_INFINITY), 1, run));
  }

  private static double[][] draw(VariateMethod method, Target target, int dimension, Run run) {
    double[][] out = new double[dimension][N];
    method.prepare(target, run).draw(out, N, run);
    return out;
  }
}
