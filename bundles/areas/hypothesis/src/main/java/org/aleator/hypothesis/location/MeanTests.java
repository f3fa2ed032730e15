package org.aleator.hypothesis.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.LocationTest;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.variates.Distribution;
import org.aleator.hypothesis.laws.NullLaws;
import org.aleator.hypothesis.laws.SampleMean;
import org.aleator.hypothesis.laws.StudentizedRange;
import org.osgi.service.component.annotations.Component;

/** The tests of means, which assume that those are about normal. */
public final class MeanTests {
  private static final String CONSTANT =
      "The values do not vary within the samples, so there is no standard error to test with.";

  private MeanTests() {}

  /** With a variance for each group. */
  @Component(property = Kind.DEFAULT)
  @Algorithm(
      name = "welch",
      summary = "The t test or one-way analysis with a variance for each group",
      literature = "Welch (1947, 1951)")
  public static final class Welch implements LocationTest {
    @Override
    public TestResult test(Samples samples, double mu, TestSettings settings, Run run) {
      Centres centres = Centres.of(samples, mu);
      List<SampleMean> means = centres.means();
      for (int k = 0; k < means.size(); k++) {
        if (means.get(k).n() < 2) {
          throw new InputException(
              "A variance needs at least two values, and "
                  + centres.names().get(k)
                  + " has one."
                  + (means.size() > 1 ? " --method t and anova pool the variance." : ""));
        }
      }
      if (centres.count() > 2) {
        settings.requireTwoSided("A comparison of more than two groups");
        return centres.describe(oneWay(centres, means, settings, run), false);
      }
      double[] shares = means.stream().mapToDouble(m -> m.variance() / m.n()).toArray();
      double variance = Arrays.stream(shares).sum();
      double df =
          means.size() == 1
              ? means.get(0).n() - 1
              : 1
                  / IntStream.range(0, 2)
                      .mapToDouble(k -> Math.pow(shares[k] / variance, 2) / (means.get(k).n() - 1))
                      .sum();
      return student(
          centres,
          means,
          variance,
          df,
          means.size() == 1 ? "t law" : "t law with Satterthwaite's degrees of freedom",
          settings,
          run);
    }

    private static TestResult oneWay(
        Centres centres, List<SampleMean> means, TestSettings settings, Run run) {
      if (means.stream().anyMatch(SampleMean::isConstant)) {
        return TestResult.undefined(
            centres.hypothesis("mean"),
            settings,
            "A group is constant, so Welch's test would give it all the weight. Use --method anova or kruskal-wallis.");
      }
      double k = means.size();
      ToDoubleFunction<SampleMean> weight = m -> m.n() / m.variance();
      double total = means.stream().mapToDouble(weight).sum();
      double centre =
          means.stream().mapToDouble(m -> weight.applyAsDouble(m) / total * m.mean()).sum();
      double spread =
          means.stream()
                  .mapToDouble(m -> Math.pow(1 - weight.applyAsDouble(m) / total, 2) / (m.n() - 1))
                  .sum()
              / (k * k - 1);
      double f =
          means.stream()
                  .mapToDouble(m -> weight.applyAsDouble(m) * Math.pow(m.mean() - centre, 2))
                  .sum()
              / ((k - 1) * (1 + 2 * (k - 2) * spread));
      double df = 1 / (3 * spread);
      return TestResult.of(
              centres.hypothesis("mean"),
              settings,
              f,
              NullLaws.upperF(f, k - 1, df, run),
              "F law with Welch's degrees of freedom")
          .withDf(k - 1, df);
    }
  }

  /** With one variance for both groups. */
  @Component
  @Algorithm(name = "t", summary = "Student's t test, with a pooled variance")
  public static final class Student implements LocationTest {
    @Override
    public TestResult test(Samples samples, double mu, TestSettings settings, Run run) {
      Centres centres = Centres.of(samples, mu);
      if (centres.count() > 2) {
        throw new InputException(
            "The t test takes one or two groups, and there are "
                + centres.count()
                + ". Use --method anova or welch.");
      }
      List<SampleMean> means = centres.means();
      double df = withinDf(means);
      double variance =
          means.stream().mapToDouble(SampleMean::squares).sum()
              / df
              * means.stream().mapToDouble(m -> 1.0 / m.n()).sum();
      return student(centres, means, variance, df, "t law", settings, run);
    }
  }

  /** The one-way analysis of variance, with Tukey's honest differences. */
  @Component
  @Algorithm(name = "anova", summary = "The one-way analysis of variance, with Tukey's pairs")
  public static final class Anova implements LocationTest {
    private static final int MOST_PAIRED = 100;

    @Override
    public TestResult test(Samples samples, double mu, TestSettings settings, Run run) {
      Centres centres = Centres.ofGroups(samples, mu, settings, "The analysis of variance", "t");
      List<SampleMean> means = centres.means();
      double df = withinDf(means);
      if (means.stream().allMatch(SampleMean::isConstant)) {
        return centres.describe(
            TestResult.undefined(centres.hypothesis("mean"), settings, CONSTANT), false);
      }
      double within = means.stream().mapToDouble(SampleMean::squares).sum() / df;
      double centre = means.stream().mapToDouble(m -> m.mean() * m.n() / samples.size()).sum();
      double between = means.size() - 1;
      double f =
          means.stream().mapToDouble(m -> m.n() * Math.pow(m.mean() - centre, 2)).sum()
              / between
              / within;
      TestResult result =
          centres.describe(
              TestResult.of(
                      centres.hypothesis("mean"),
                      settings,
                      f,
                      NullLaws.upperF(f, between, df, run),
                      "F law")
                  .withDf(between, df),
              false);
      if (means.size() > MOST_PAIRED) {
        run.warn(
            "There are more than " + MOST_PAIRED + " groups, so their pairs are not compared.");
        return result;
      }
      return result.with(
          "pairs",
          tukey(
              centres.names(),
              means,
              within,
              new StudentizedRange(means.size(), df, run),
              settings.level()));
    }

    private record Pair(
        String term,
        double estimate,
        double se,
        double statistic,
        double pValue,
        double lower,
        double upper) {}

    /** As in R, each later group less each earlier one. */
    private static Table tukey(
        List<String> names,
        List<SampleMean> means,
        double within,
        StudentizedRange law,
        double level) {
      double reach = law.upperQuantile(1 - level) / Math.sqrt(2);
      List<Pair> pairs = new ArrayList<>();
      for (int i = 0; i < means.size(); i++) {
        for (int j = i + 1; j < means.size(); j++) {
          double difference = means.get(j).mean() - means.get(i).mean();
          double se = Math.sqrt(within * (1.0 / means.get(i).n() + 1.0 / means.get(j).n()));
          pairs.add(
              new Pair(
                  names.get(j) + " - " + names.get(i),
                  difference,
                  se,
                  difference / se,
                  law.survival(Math.sqrt(2) * Math.abs(difference) / se),
                  difference - reach * se,
                  difference + reach * se));
        }
      }
      return Table.ofRecords(pairs);
    }
  }

  private static double withinDf(List<SampleMean> means) {
    int df = means.stream().mapToInt(m -> m.n() - 1).sum();
    if (df == 0) {
      throw new InputException(
          "A variance needs a sample of at least two values, and each has one.");
    }
    return df;
  }

  private static TestResult student(
      Centres centres,
      List<SampleMean> means,
      double variance,
      double df,
      String method,
      TestSettings settings,
      Run run) {
    String hypothesis = centres.hypothesis("mean");
    // Differences of pairs carry the rounding of the values that they came from.
    double size =
        centres.given().values().stream()
            .mapToDouble(x -> Math.abs(SampleMean.of(x).mean()))
            .max()
            .orElseThrow();
    double se = Math.sqrt(variance);
    if (means.stream().allMatch(m -> Math.sqrt(m.squares() / m.n()) <= 0x1p-51 * size)
        || !Double.isFinite(se)) {
      return centres.describe(
          TestResult.undefined(
              hypothesis,
              settings,
              Double.isInfinite(se)
                  ? "The squares of the values overflow. Rescale them."
                  : CONSTANT),
          false);
    }
    double estimate = means.get(0).mean() - (means.size() == 2 ? means.get(1).mean() : 0);
    double t = (estimate - centres.mu()) / se;
    Distribution law = NullLaws.student(df, run);
    double reach = se * law.upperQuantile(settings.tail());
    return centres.describe(
        TestResult.of(hypothesis, settings, t, NullLaws.pValue(t, law, settings), method)
            .withDf(df)
            .with(
                TestResult.Effect.of(centres.estimand("mean"), estimate)
                    .withSe(se)
                    .within(
                        "t",
                        settings.interval(estimate - reach, estimate + reach, NullLaws.LINE),
                        settings.level())),
        false);
  }
}
