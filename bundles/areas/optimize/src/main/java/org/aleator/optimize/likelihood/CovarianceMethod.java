package org.aleator.optimize.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.LikelihoodInference;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.SquareMatrices;

/** The information that the standard errors come from. */
public enum CovarianceMethod {
  OBSERVED,
  EXPECTED,
  SANDWICH;

  /** Its name in a {@link LikelihoodInference}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static CovarianceMethod labelled(String label) {
    return Arrays.stream(values())
        .filter(one -> one.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "sort of standard error",
                    label,
                    Arrays.stream(values()).map(CovarianceMethod::label).toList()));
  }

  /** A parameter at its bound is taken as fixed there, and has no error. */
  Optional<Matrix> covariance(
      LikelihoodProblem problem, Minimum best, List<String> names, Run run) {
    int p = names.size();
    IntPredicate held =
        i -> best.x()[i] == problem.loss().lower()[i] || best.x()[i] == problem.loss().upper()[i];
    IntStream.range(0, p)
        .filter(held)
        .forEach(
            i ->
                run.warn(
                    names.get(i)
                        + " is at its bound, where the usual standard error does not apply. --profile gives an interval."));
    double[] information =
        this == EXPECTED
            ? InformationMatrices.expected(problem, best.x(), run)
            : InformationMatrices.observed(problem, best.x());
    IntPredicate cut = k -> held.test(k / p) || held.test(k % p);
    Optional<double[]> inverse =
        best.point() == Minimum.Sort.FLAT
            ? Optional.empty()
            : SquareMatrices.invertDefinite(
                IntStream.range(0, p * p)
                    .mapToDouble(k -> !cut.test(k) ? information[k] : k % (p + 1) == 0 ? 1 : 0)
                    .toArray(),
                p,
                run);
    if (inverse.isEmpty()) {
      run.warn(
          "The information matrix is singular, so there are no standard errors: some parameter is not identified, or the likelihood has a kink.");
      return Optional.empty();
    }
    double[] bread =
        IntStream.range(0, p * p).mapToDouble(k -> cut.test(k) ? 0 : inverse.get()[k]).toArray();
    if (this != SANDWICH) {
      return Optional.of(Matrix.wrap(p, p, bread));
    }
    if (problem.rows().size() <= p) {
      throw new InputException(
          "--se sandwich needs the log-likelihood of each row, and more rows than parameters.");
    }
    double[] meat = InformationMatrices.empirical(problem, best.x());
    Matrix sides = Matrix.wrap(p, p, bread);
    return Optional.of(
        Matrix.wrap(
            p,
            p,
            IntStream.range(0, p * p)
                .mapToDouble(
                    k ->
                        Vectors.dot(sides.row(k / p), SquareMatrices.times(meat, sides.row(k % p))))
                .toArray()));
  }
}
