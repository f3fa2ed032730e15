package org.aleator.regression.inference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.StandardErrors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.linear.TriangularFactors;

/**
 * The uncertainty of a linear predictor's coefficients: the model's own, or a sandwich.
 *
 * @param r the triangle of the weighted design
 * @param sigma the root of the dispersion
 * @param df the degrees of freedom of the tests; infinite if they are normal
 * @param method the sandwich's name, if there is one
 */
public record CoefficientErrors(
    Matrix r,
    double sigma,
    double df,
    Optional<StandardErrors.Method> method,
    Optional<Sandwich> sandwich) {
  /** A t test with clustered errors has one degree of freedom fewer than there are clusters. */
  public static CoefficientErrors of(
      StandardErrors asked,
      ModelFrame design,
      Matrix r,
      double sigma,
      double df,
      Supplier<Sandwich.Scores> scores,
      Run run) {
    if (asked.method() == StandardErrors.Method.MODEL) {
      return new CoefficientErrors(r, sigma, df, Optional.empty(), Optional.empty());
    }
    Sandwich sandwich = Sandwich.of(asked, design, scores.get(), run);
    return new CoefficientErrors(
        r,
        sigma,
        Double.isFinite(df)
            ? sandwich.clusters().map(count -> Math.min(df, count - 1)).orElse(df)
            : df,
        Optional.of(asked.method()),
        Optional.of(sandwich));
  }

  /** How many clusters there are, if the errors are clustered. */
  public Optional<Integer> clusters() {
    return sandwich.flatMap(Sandwich::clusters);
  }

  /** The coefficients, of which those at the kept positions are estimable, with their tests. */
  public CoefficientTable table(List<String> names, double[] b, int[] kept, double level, Run run) {
    double[] se =
        sandwich.map(Sandwich::errors).orElseGet(() -> TriangularFactors.errors(r, sigma));
    return WaldInference.table(
        names, b, DesignColumns.scatter(se, kept, b.length, Double.NaN), df, level, run);
  }

  /** The covariance of the estimable coefficients. */
  public Matrix covariance(Run run) {
    return sandwich
        .map(Sandwich::covariance)
        .orElseGet(() -> TriangularFactors.covariance(r, sigma, run));
  }

  /** What a stored fit keeps, so that its predictions have the same errors. */
  public Map<String, double[]> stored(double[] b) {
    Map<String, double[]> numbers =
        new HashMap<>(
            Map.of("coefficients", b, "r", r.values(), "error", new double[] {sigma, df}));
    sandwich.ifPresent(robust -> numbers.put("meat", robust.meat().values()));
    return numbers;
  }
}
