package org.aleator.api.facade;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.bootstrap.SignificanceProblem;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.AdjustedPValues;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.variates.Distribution;

/**
 * Classical tests, as the {@code test} commands run them. {@link #method} picks another than the
 * default.
 */
public final class HypothesisTests extends Request<HypothesisTests> {
  HypothesisTests(Call call) {
    super(call, HypothesisTests::new);
  }

  /** Against this side. */
  public HypothesisTests alternative(SignificanceProblem.Alternative side) {
    return option("alternative", side);
  }

  /** With an interval at this level. */
  public HypothesisTests level(double level) {
    return option("level", level);
  }

  /** Compares the groups of a formula such as {@code "y ~ g"}; by default by Welch's test. */
  public TestResult location(Table data, String formula) {
    return call.with("data", data)
        .with("formula", formula)
        .answer("test:location", TestResult.class);
  }

  /** Tests that a sample is centered at mu. */
  public TestResult location(double[] x, double mu) {
    return call.with("data", Table.of(Column.of("x", x.clone())))
        .with("mu", mu)
        .answer("test:location", TestResult.class);
  }

  /** Compares two independent samples. */
  public TestResult location(double[] x, double[] y) {
    return independent(x, y).answer("test:location", TestResult.class);
  }

  /** Tests the differences of pairs. */
  public TestResult paired(double[] x, double[] y) {
    return pairs(x, y).with("paired", true).answer("test:location", TestResult.class);
  }

  /** Tests the association of pairs; by default Pearson's. */
  public TestResult correlation(double[] x, double[] y) {
    return pairs(x, y).answer("test:correlation", TestResult.class);
  }

  /** Tests a table of counts, given by its rows; by default by chi-square. */
  public TestResult table(double[]... counts) {
    return call.with("matrix", Matrix.of(counts)).answer("test:table", TestResult.class);
  }

  /** Tests the counts of two columns of classes. */
  public TestResult table(Table data, String first, String second) {
    return call.with("data", data.select(List.of(first, second)))
        .answer("test:table", TestResult.class);
  }

  /** Shapiro and Wilk's test. */
  public TestResult normality(double... x) {
    return call.with("data", Table.of(Column.of("x", x.clone())))
        .answer("test:distribution", TestResult.class);
  }

  /** Tests that a sample has a given law; by default by Kolmogorov and Smirnov's test. */
  public TestResult distribution(double[] x, Distribution law) {
    return byDistance(call.with("data", Table.of(Column.of("x", x.clone()))).with("dist", law));
  }

  /** Tests that two samples have the same law; by default by Kolmogorov and Smirnov's test. */
  public TestResult distribution(double[] x, double[] y) {
    return byDistance(independent(x, y));
  }

  /** Tests that the chance of success is p; by default exactly. */
  public TestResult proportion(long successes, long trials, double p) {
    return call.with("successes", successes)
        .with("trials", trials)
        .with("p", p)
        .answer("test:proportion", TestResult.class);
  }

  /** Adjusts p-values for their number; by default by Holm's method. */
  public double[] adjust(double... p) {
    return call.with("data", Table.of(Column.of("p_value", p.clone())))
        .answer("test:adjust", AdjustedPValues.class)
        .value();
  }

  private static TestResult byDistance(Call stated) {
    return (stated.arguments().get("method").isEmpty()
            ? stated.with("method", "kolmogorov-smirnov")
            : stated)
        .answer("test:distribution", TestResult.class);
  }

  private Call pairs(double[] x, double[] y) {
    return call.with("data", Table.of(Column.of("x", x.clone()), Column.of("y", y.clone())));
  }

  private Call independent(double[] x, double[] y) {
    String[] samples =
        IntStream.range(0, x.length + y.length)
            .mapToObj(i -> i < x.length ? "x" : "y")
            .toArray(String[]::new);
    return call.with("formula", "value ~ sample")
        .with(
            "data",
            Table.of(
                Column.of(
                    "value", DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).toArray()),
                Column.ofText("sample", samples)));
  }
}
