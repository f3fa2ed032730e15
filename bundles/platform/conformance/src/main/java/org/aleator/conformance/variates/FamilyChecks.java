package org.aleator.conformance.variates;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/**
 * A family's functions and draws must agree with one another, for parameters picked from their
 * domains.
 */
@Component
@Algorithm(
    name = "distribution",
    summary = "Density, tails, quantiles, moments, formula and draws agree")
public final class FamilyChecks implements Conformance<Family> {
  private static final int N = 12_000;

  /**
   * For each member, the values of successive parameters. They rise, for families whose parameters
   * must.
   */
  private static final double[][] GRID = {{0.4, 0.7, 1.5}, {3, 4.5, 6}, {40, 55, 90}};

  @Override
  public Class<Family> kind() {
    return Family.class;
  }

  @Override
  public void check(Family family, Checks checks) {
    for (double[] row : GRID) {
      double[] p =
          IntStream.range(0, family.parameters().size())
              .mapToDouble(j -> inDomain(row[j % row.length], family.parameters().get(j).domain()))
              .toArray();
      String at = " at " + Arrays.toString(p);
      checks.known("tails, quantiles and density agree" + at, run -> functions(family.of(p)));
      checks.known("the formula is the log density" + at, run -> formula(family, p, run));
      checks.known("draws fit" + at, run -> draws(family, p, run.stream()));
    }
    if (!family.parameters().isEmpty()) {
      checks.refuses(
          "parameters that are not numbers",
          run ->
              family
                  .of(family.parameters().stream().mapToDouble(parameter -> Double.NaN).toArray())
                  .mean());
    }
  }

  private static double inDomain(double value, Parameter.Domain domain) {
    return domain == Parameter.Domain.PROBABILITY
        ? value / (value + 9)
        : domain == Parameter.Domain.COUNT ? Math.ceil(3 * value) : value;
  }

  private static void functions(Distribution law) {
    for (double level : new double[] {1e-3, 0.1, 0.45, 0.8, 0.99}) {
      double x = law.quantile(level);
      double density = Math.exp(law.logDensity(x));
      Checks.near("the sum of the tails at " + x, law.cdf(x) + law.survival(x), 1, 1e-12);
      Checks.near(
          "the log tails' sum at " + x,
          Math.exp(law.logCdf(x)) + Math.exp(law.logSurvival(x)),
          1,
          1e-12);
      Checks.near("the upper quantile", law.upperQuantile(1 - level), x, 1e-8 * Math.abs(x));
      if (law.isDiscrete()) {
        Checks.near("quantile(cdf(k))", law.quantile(law.cdf(x)), x, 0);
        Checks.near("the mass at " + x, density, law.cdf(x) - law.cdf(x - 1), 1e-12);
      } else {
        double step = 1e-6 * Math.min(level, 1 - level) / density;
        Checks.near("cdf(quantile(p))", law.cdf(x), level, 1e-9 * level);
        Checks.near(
            "the density at " + x,
            (law.cdf(x + step) - law.cdf(x - step)) / (2 * step),
            density,
            1e-4 * density);
      }
    }
  }

  private static void formula(Family family, double[] p, Run run) {
    Distribution law = family.of(p);
    List<String> names =
        Stream.concat(family.parameters().stream().map(Parameter::name), Stream.of("x")).toList();
    MultivariateFunction formula =
        run.use(Language.class)
            .formula(
                family
                    .logDensityFormula()
                    .orElseThrow(() -> new InputException("It has no formula.")),
                Scope.empty(),
                run)
            .function(names);
    double[] at = Arrays.copyOf(p, p.length + 1);
    for (double x :
        new double[] {
          law.quantile(0.01), law.quantile(0.5), law.quantile(0.99), -1.5, 0.25, 1000
        }) {
      at[p.length] = x;
      double expected = law.logDensity(x);
      Checks.near(
          "the formula at " + x,
          formula.value(at),
          expected,
          Double.isFinite(expected) ? 1e-10 * (1 + Math.abs(expected)) : 0);
    }
  }

  private static void draws(Family family, double[] p, RandomStream stream) {
    Distribution law = family.of(p);
    GoodnessOfFit.require(DoubleStream.generate(() -> law.draw(stream)).limit(N).toArray(), law, 0);
    double[] x = new double[N];
    law.draw(stream, x, N);
    GoodnessOfFit.require(x, law, 0);
    // The sample mean of a very skewed law is too far from normal to compare.
    if (law.upperQuantile(1e-6) - law.quantile(1e-6)
            < 40 * (law.quantile(0.95) - law.quantile(0.05))
        && Double.isFinite(law.variance())) {
      Checks.near(
          "the mean", Moments.of(x, N).mean(), law.mean(), 6 * Math.sqrt(law.variance() / N));
    }
    double[] other = p.clone();
    if (p.length > 0) {
      other[p.length - 1] =
          family.parameters().get(p.length - 1).domain() == Parameter.Domain.COUNT
              ? other[p.length - 1] + 1
              : other[p.length - 1] * 1.08;
    }
    family.draw(
        IntStream.range(0, p.length)
            .mapToObj(
                j -> IntStream.range(0, N).mapToDouble(i -> (i < N / 2 ? p : other)[j]).toArray())
            .toArray(double[][]::new),
        stream,
        x,
        N);
    GoodnessOfFit.require(Arrays.copyOfRange(x, 0, N / 2), law, 0);
    GoodnessOfFit.require(Arrays.copyOfRange(x, N / 2, N), family.of(other), 0);
  }
}
