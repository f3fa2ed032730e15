package org.aleator.api.hypothesis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.aleator.api.InputException;
import org.aleator.api.bootstrap.SignificanceProblem.Alternative;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/**
 * The answer of a test.
 *
 * @param hypothesis the null hypothesis, as a sentence
 * @param alternative the side of the alternative
 * @param statistic the test's statistic
 * @param df its degrees of freedom, or those of the numerator of an F
 * @param denominatorDf those of the denominator of an F
 * @param pValue the p-value; NaN unless the verdict is ok
 * @param pValueMethod whether it is exact, or which approximation it is
 * @param effect what the test estimates, if anything
 * @param n how many values, pairs or trials were used
 * @param omitted how many were left out as missing
 * @param details further tables, such as {@code groups}, {@code pairs} and {@code cells}
 * @param panel a picture of the data
 * @param verdict whether the test is defined for these data
 */
public record TestResult(
    String hypothesis,
    Alternative alternative,
    double statistic,
    Optional<Double> df,
    Optional<Double> denominatorDf,
    double pValue,
    String pValueMethod,
    @Inline Optional<Effect> effect,
    long n,
    int omitted,
    @Inline Map<String, Table> details,
    @Unlisted Optional<Supplier<Panel>> panel,
    Verdict verdict)
    implements Outcome, Tabulated, Illustrated {

  /**
   * An estimate.
   *
   * @param estimand what it estimates
   * @param level the level of its interval, if it has one
   * @param intervals that interval, under its method's name
   */
  public record Effect(
      String estimand,
      double estimate,
      Optional<Double> se,
      Optional<Double> level,
      Optional<Map<String, Interval>> intervals) {
    /** Without an error or an interval. */
    public static Effect of(String estimand, double estimate) {
      return new Effect(estimand, estimate, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** With a standard error. */
    public Effect withSe(double error) {
      return new Effect(estimand, estimate, Optional.of(error), level, intervals);
    }

    /** With an interval by the named method. */
    public Effect within(String method, Interval interval, double confidence) {
      return new Effect(
          estimand, estimate, se, Optional.of(confidence), Optional.of(Map.of(method, interval)));
    }
  }

  /** A test with nothing else known about it. */
  public static TestResult of(
      String hypothesis,
      TestSettings settings,
      double statistic,
      double pValue,
      String pValueMethod) {
    return new TestResult(
        hypothesis,
        settings.alternative(),
        statistic,
        Optional.empty(),
        Optional.empty(),
        pValue,
        pValueMethod,
        Optional.empty(),
        0,
        0,
        Map.of(),
        Optional.empty(),
        Verdict.OK);
  }

  /** A test that these data leave undefined, for this reason. */
  public static TestResult undefined(String hypothesis, TestSettings settings, String reason) {
    return new TestResult(
        hypothesis,
        settings.alternative(),
        Double.NaN,
        Optional.empty(),
        Optional.empty(),
        Double.NaN,
        "none",
        Optional.empty(),
        0,
        0,
        Map.of(),
        Optional.empty(),
        Verdict.undefined(reason));
  }

  /** With its degrees of freedom: one number, or two for an F. */
  public TestResult withDf(double... degrees) {
    return new TestResult(
        hypothesis,
        alternative,
        statistic,
        Optional.of(degrees[0]),
        degrees.length > 1 ? Optional.of(degrees[1]) : Optional.empty(),
        pValue,
        pValueMethod,
        effect,
        n,
        omitted,
        details,
        panel,
        verdict);
  }

  /** With an estimate. */
  public TestResult with(Effect found) {
    return new TestResult(
        hypothesis,
        alternative,
        statistic,
        df,
        denominatorDf,
        pValue,
        pValueMethod,
        Optional.of(found),
        n,
        omitted,
        details,
        panel,
        verdict);
  }

  /** With a further table. */
  public TestResult with(String part, Table table) {
    Map<String, Table> more = new LinkedHashMap<>(details);
    more.put(part, table);
    return new TestResult(
        hypothesis,
        alternative,
        statistic,
        df,
        denominatorDf,
        pValue,
        pValueMethod,
        effect,
        n,
        omitted,
        Collections.unmodifiableMap(more),
        panel,
        verdict);
  }

  /** With the counts of the data used and left out, and a picture of them. */
  public TestResult about(long used, int missing, Supplier<Panel> picture) {
    return new TestResult(
        hypothesis,
        alternative,
        statistic,
        df,
        denominatorDf,
        pValue,
        pValueMethod,
        effect,
        used,
        missing,
        details,
        Optional.of(picture),
        verdict);
  }

  /**
   * The estimate.
   *
   * @throws InputException if the test has none
   */
  public double estimate() {
    return effect.orElseThrow(() -> new InputException("This test has no estimate.")).estimate();
  }

  /**
   * The estimate's interval.
   *
   * @throws InputException if the test has none
   */
  public Interval interval() {
    return ends().orElseThrow(() -> new InputException("This test has no interval."));
  }

  private Optional<Interval> ends() {
    return effect.flatMap(Effect::intervals).flatMap(all -> all.values().stream().findFirst());
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none();
    if (effect.isPresent()) {
      Interval ends = ends().orElse(new Interval(Double.NaN, Double.NaN));
      tables =
          tables.shown(
              "estimates",
              Estimates.of(List.of(effect.get().estimand()), estimate())
                  .se(effect.get().se().orElse(Double.NaN))
                  .tests(new double[] {statistic}, new double[] {pValue})
                  .intervals(new double[] {ends.lower()}, new double[] {ends.upper()})
                  .table());
    }
    for (Map.Entry<String, Table> part : details.entrySet()) {
      tables = tables.shown(part.getKey(), part.getValue());
    }
    return tables.main("summary");
  }

  @Override
  public Optional<Figure> figure() {
    return panel.map(picture -> Figure.stacked(List.of(picture.get())));
  }
}
