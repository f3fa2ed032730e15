package org.aleator.conformance.hypothesis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.hypothesis.ContingencyTable;
import org.aleator.api.hypothesis.CorrelationTest;
import org.aleator.api.hypothesis.DistributionTest;
import org.aleator.api.hypothesis.LocationTest;
import org.aleator.api.hypothesis.MultiplicityAdjustment;
import org.aleator.api.hypothesis.ProportionTest;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TableTest;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.variates.Family;
import org.osgi.service.component.annotations.Component;

/** Every test keeps its size when its hypothesis holds, and rejects one that is plainly false. */
public final class TestChecks {
  private static final int TRIALS = 400;
  private static final TestSettings USUAL = TestSettings.USUAL;

  private TestChecks() {}

  /**
   * A true hypothesis is rejected at 10% in 40 trials of 400, with a standard deviation of 6. A
   * valid test exceeds 64 about once in 15,000 seeds.
   */
  private static void sizeAndPower(
      Checks checks,
      Function<Run, TestResult> underNull,
      Function<Run, TestResult> underAlternative) {
    checks.known(
        "size",
        run -> {
          int rejected = 0;
          for (int i = 0; i < TRIALS; i++) {
            double p = underNull.apply(run).pValue();
            Checks.require(p >= 0 && p <= 1, "a p-value is " + p);
            rejected += p <= 0.1 ? 1 : 0;
          }
          Checks.require(
              rejected <= 64,
              "it rejects a true hypothesis at 10% in " + rejected + " of " + TRIALS + " trials");
        });
    checks.known(
        "power",
        run ->
            Checks.near(
                "the p-value of a false hypothesis",
                underAlternative.apply(run).pValue(),
                0,
                1e-3));
    checks.deterministic("same bits", underAlternative);
  }

  private static double[] normals(int n, double mean, Run run) {
    return DoubleStream.generate(() -> mean + run.stream().normal()).limit(n).toArray();
  }

  private static long successes(int n, double p, Run run) {
    return DoubleStream.generate(() -> run.stream().uniform()).limit(n).filter(u -> u < p).count();
  }

  /** Two normal samples. */
  @Component
  @Algorithm(name = "location-test", summary = "Size and power for two normal samples")
  public static final class Locations implements Conformance<LocationTest> {
    @Override
    public Class<LocationTest> kind() {
      return LocationTest.class;
    }

    @Override
    public void check(LocationTest test, Checks checks) {
      sizeAndPower(
          checks,
          run -> test.test(Samples.of(normals(12, 0, run), normals(15, 0, run)), 0, USUAL, run),
          run -> test.test(Samples.of(normals(30, 0, run), normals(30, 3, run)), 0, USUAL, run));
    }
  }

  /** Independent and dependent pairs. */
  @Component
  @Algorithm(name = "correlation-test", summary = "Size and power for normal pairs")
  public static final class Correlations implements Conformance<CorrelationTest> {
    @Override
    public Class<CorrelationTest> kind() {
      return CorrelationTest.class;
    }

    @Override
    public void check(CorrelationTest test, Checks checks) {
      sizeAndPower(
          checks,
          run -> test.test(Samples.pairs(normals(20, 0, run), normals(20, 0, run)), USUAL, run),
          run -> {
            double[] x = normals(40, 0, run);
            return test.test(
                Samples.pairs(
                    x, Arrays.stream(x).map(value -> 3 * value + run.stream().normal()).toArray()),
                USUAL,
                run);
          });
    }
  }

  /** Four equally likely cells are both independent and symmetric. */
  @Component
  @Algorithm(name = "table-test", summary = "Size and power for a table of 2 by 2")
  public static final class Tables implements Conformance<TableTest> {
    @Override
    public Class<TableTest> kind() {
      return TableTest.class;
    }

    @Override
    public void check(TableTest test, Checks checks) {
      sizeAndPower(
          checks,
          run -> {
            double[] counts = new double[4];
            for (int i = 0; i < 100; i++) {
              counts[(int) (4 * run.stream().uniform())]++;
            }
            return test.test(ContingencyTable.of(Matrix.wrap(2, 2, counts)), USUAL, run);
          },
          run ->
              test.test(
                  ContingencyTable.of(Matrix.wrap(2, 2, new double[] {80, 40, 5, 60})),
                  USUAL,
                  run));
    }
  }

  /** A test that declines a law is asked about normality without one. */
  @Component
  @Algorithm(
      name = "distribution-test",
      summary = "Size for a normal sample, and power for a skewed one")
  public static final class Laws implements Conformance<DistributionTest> {
    @Override
    public Class<DistributionTest> kind() {
      return DistributionTest.class;
    }

    @Override
    public void check(DistributionTest test, Checks checks) {
      sizeAndPower(
          checks,
          run -> normality(test, normals(25, 0, run), run),
          run ->
              normality(test, Arrays.stream(normals(200, 0, run)).map(Math::exp).toArray(), run));
    }

    private static TestResult normality(DistributionTest test, double[] x, Run run) {
      try {
        return test.test(
            Samples.of(x), Optional.of(run.use(Family.class, "normal").of(0, 1)), USUAL, run);
      } catch (InputException takesNoLaw) {
        return test.test(Samples.of(x), Optional.empty(), USUAL, run);
      }
    }
  }

  /** Binomial counts. */
  @Component
  @Algorithm(name = "proportion-test", summary = "Size and power for binomial counts")
  public static final class Proportions implements Conformance<ProportionTest> {
    @Override
    public Class<ProportionTest> kind() {
      return ProportionTest.class;
    }

    @Override
    public void check(ProportionTest test, Checks checks) {
      sizeAndPower(
          checks,
          run -> test.test(successes(60, 0.3, run), 60, 0.3, USUAL, run),
          run -> test.test(50, 60, 0.3, USUAL, run));
      checks.refuses("more successes than trials", run -> test.test(7, 6, 0.3, USUAL, run));
    }
  }

  /**
   * An adjustment keeps the order, and controls the chance of any rejection when all hypotheses
   * hold.
   */
  @Component
  @Algorithm(name = "p-adjustment", summary = "Order, range, and size when every hypothesis holds")
  public static final class Adjustments implements Conformance<MultiplicityAdjustment> {
    @Override
    public Class<MultiplicityAdjustment> kind() {
      return MultiplicityAdjustment.class;
    }

    @Override
    public void check(MultiplicityAdjustment method, Checks checks) {
      checks.known(
          "order",
          run -> {
            double[] found = method.adjust(0.04, Double.NaN, 0.001, 0.9).value();
            Checks.require(
                found[2] >= 0.001
                    && found[2] <= found[0]
                    && found[0] <= found[3]
                    && found[3] <= 1
                    && Double.isNaN(found[1]),
                "the adjusted values are " + Arrays.toString(found));
          });
      sizeAndPower(
          checks,
          run ->
              least(
                  method, DoubleStream.generate(() -> run.stream().uniform()).limit(10).toArray()),
          run -> least(method, 1e-9, 0.5, 0.7));
    }

    private static TestResult least(MultiplicityAdjustment method, double... p) {
      return TestResult.of(
          "Every hypothesis holds.",
          USUAL,
          0,
          Arrays.stream(method.adjust(p).value()).min().orElseThrow(),
          "adjusted");
    }
  }
}
