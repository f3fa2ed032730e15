package org.aleator.hypothesis.association;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.hypothesis.laws.DataPanels;
import org.aleator.hypothesis.laws.SampleMean;

/** Two columns whose association is tested. */
record Pairs(Samples samples, double[] x, double[] y) {
  /** What a rank test says when ties rule out its exact law. */
  static final String TIES =
      "There are ties, so the p-value is an approximation and not the exact one.";

  /** The test, unless a column is constant. */
  static TestResult test(
      Samples samples,
      String measure,
      TestSettings settings,
      BiFunction<Pairs, String, TestResult> method) {
    if (!samples.paired() || samples.size() < 3) {
      throw new InputException(
          "A correlation needs two columns with at least three complete pairs.");
    }
    String hypothesis =
        "The " + measure + " of " + String.join(" and ", samples.names()) + " is 0.";
    boolean constant =
        samples.values().stream()
            .anyMatch(values -> Arrays.stream(values).allMatch(value -> value == values[0]));
    return (constant
            ? TestResult.undefined(
                hypothesis, settings, "A column is constant, so it has no correlation.")
            : method.apply(
                new Pairs(samples, samples.values().get(0), samples.values().get(1)), hypothesis))
        .about(samples.size(), samples.omitted(), () -> DataPanels.scatter(samples));
  }

  /**
   * The correlation, and 1 less its square. That comes from the residuals, so that it keeps its
   * digits when it is tiny.
   */
  static double[] correlation(double[] x, double[] y) {
    double[] u = unit(x);
    double[] v = unit(y);
    double r =
        Math.max(-1, Math.min(1, IntStream.range(0, u.length).mapToDouble(i -> u[i] * v[i]).sum()));
    double left = IntStream.range(0, u.length).mapToDouble(i -> Math.pow(v[i] - r * u[i], 2)).sum();
    return left < 1e-29 ? new double[] {Math.signum(r), 0} : new double[] {r, left};
  }

  private static double[] unit(double[] x) {
    int exponent = Math.getExponent(Arrays.stream(x).map(Math::abs).max().orElseThrow());
    double[] scaled = Arrays.stream(x).map(value -> Math.scalb(value, -exponent)).toArray();
    SampleMean moments = SampleMean.of(scaled);
    return Arrays.stream(scaled)
        .map(value -> (value - moments.mean()) / Math.sqrt(moments.squares()))
        .toArray();
  }
}
