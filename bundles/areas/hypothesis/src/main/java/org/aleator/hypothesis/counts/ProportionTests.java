package org.aleator.hypothesis.counts;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.SignificanceProblem.Alternative;
import org.aleator.api.hypothesis.ProportionTest;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.hypothesis.laws.NullLaws;
import org.osgi.service.component.annotations.Component;

/** The tests of one proportion. */
public final class ProportionTests {
  private static final Interval UNIT = new Interval(0, 1);

  private ProportionTests() {}

  /** The binomial test, with the interval of Clopper and Pearson. */
  @Component(property = Kind.DEFAULT)
  @Algorithm(name = "exact", summary = "The binomial test, with the Clopper-Pearson interval")
  public static final class Exact implements ProportionTest {
    @Override
    public TestResult test(long successes, long trials, double p, TestSettings settings, Run run) {
      String hypothesis = hypothesis(successes, trials, p);
      double x = (double) successes;
      double n = (double) trials;
      Distribution law = run.use(Family.class, "binomial").of(n, p);
      double value =
          settings.alternative() == Alternative.TWO_SIDED
              ? noLikelier(law, x, n, p)
              : settings.pValue(law.cdf(x), law.survival(x - 1));
      Family beta = run.use(Family.class, "beta");
      Interval interval =
          settings.interval(
              x == 0 ? 0 : beta.of(x, n - x + 1).quantile(settings.tail()),
              x == n ? 1 : beta.of(x + 1, n - x).upperQuantile(settings.tail()),
              UNIT);
      return describe(
          TestResult.of(hypothesis, settings, x, value, "exact"),
          x / n,
          trials,
          p,
          "clopper-pearson",
          interval,
          settings);
    }

    /**
     * The chance of all counts that are no likelier than x, but for rounding. Bisection finds where
     * the other tail begins.
     */
    private static double noLikelier(Distribution law, double x, double n, double p) {
      if (x == n * p) {
        return 1;
      }
      double limit = law.logDensity(x) + 1e-7;
      boolean low = x < n * p;
      double likelier = low ? Math.ceil(n * p) - 1 : Math.floor(n * p) + 1;
      double rarer = low ? n + 1 : -1;
      while (Math.abs(rarer - likelier) > 1) {
        double middle = Math.floor((rarer + likelier) / 2);
        if (law.logDensity(middle) <= limit) {
          rarer = middle;
        } else {
          likelier = middle;
        }
      }
      return Math.min(
          1, low ? law.cdf(x) + law.survival(rarer - 1) : law.survival(x - 1) + law.cdf(rarer));
    }
  }

  /** The score test, with Wilson's interval. */
  @Component
  @Algorithm(
      name = "wilson",
      summary = "The score test, with Wilson's interval",
      literature = "Wilson (1927)")
  public record Wilson(
      @Option("Whether to correct for continuity, as R's prop.test does") boolean correct)
      implements ProportionTest {
    /** With the correction. */
    public Wilson() {
      this(true);
    }

    @Override
    public TestResult test(long successes, long trials, double p, TestSettings settings, Run run) {
      String hypothesis = hypothesis(successes, trials, p);
      double x = (double) successes;
      double n = (double) trials;
      if (n * Math.min(p, 1 - p) < 5) {
        run.warn(
            "Fewer than 5 successes or failures are expected, so the approximation is rough. Use --method exact.");
      }
      double half = correct ? Math.min(0.5, Math.abs(x - n * p)) : 0;
      double z = Math.signum(x - n * p) * (Math.abs(x - n * p) - half) / Math.sqrt(n * p * (1 - p));
      Distribution normal = NullLaws.normal(run);
      double q = normal.upperQuantile(settings.tail());
      Interval interval =
          settings.interval(
              x <= half ? 0 : end((x - half) / n, -q, n),
              x + half >= n ? 1 : end((x + half) / n, q, n),
              UNIT);
      return describe(
          TestResult.of(
                  hypothesis,
                  settings,
                  z * z,
                  NullLaws.pValue(z, normal, settings),
                  CountTables.approximation(correct))
              .withDf(1),
          x / n,
          trials,
          p,
          "wilson",
          interval,
          settings);
    }

    private static double end(double share, double z, double n) {
      double pull = z * z / (2 * n);
      return (share + pull + z * Math.sqrt((share * (1 - share) + pull / 2) / n)) / (1 + 2 * pull);
    }
  }

  private static String hypothesis(long successes, long trials, double p) {
    if (successes < 0 || successes > trials || trials < 1 || trials > 1L << 52) {
      throw new InputException(
          "There must be at least one trial, and from 0 to that many successes. There are "
              + successes
              + " in "
              + trials
              + ".");
    }
    if (!(p > 0 && p < 1)) {
      throw new InputException("--p must lie between 0 and 1, and is " + p + ".");
    }
    return "The chance of success is " + NullLaws.written(p) + ".";
  }

  private static TestResult describe(
      TestResult result,
      double share,
      long trials,
      double p,
      String method,
      Interval interval,
      TestSettings settings) {
    return result
        .with(TestResult.Effect.of("proportion", share).within(method, interval, settings.level()))
        .about(
            trials,
            0,
            () ->
                new Panel(
                    "The proportion",
                    "",
                    "chance of success",
                    List.of(
                        Layer.of(Mark.LINE, "hypothesis", 1, new double[] {0.5, 1.5}, p, p),
                        Layer.of(
                            Mark.LINE,
                            "interval",
                            0,
                            new double[] {1, 1},
                            interval.lower(),
                            interval.upper()),
                        Layer.of(Mark.POINTS, "", 0, new double[] {1}, share)),
                    List.of("proportion")));
  }
}
