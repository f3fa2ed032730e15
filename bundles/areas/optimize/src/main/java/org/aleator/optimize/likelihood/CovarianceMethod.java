package org.aleator.optimize.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.LikelihoodInference;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Curvature;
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
    MultivariateFunction loss = problem.loss().objective();
    Matrix information =
        this == EXPECTED
            ? Matrix.wrap(p, p, InformationMatrices.expected(problem, best.x(), run))
            : Curvature.hessian(loss, best.x());
    int[] free = IntStream.range(0, p).filter(held.negate()).toArray();
    if (free.length == 0) {
      return Optional.of(Matrix.wrap(p, p, new double[p * p]));
    }
    Optional<Matrix> inverse =
        Curvature.of(information, free, this == EXPECTED ? Curvature.EXACT : Curvature.noise(loss))
            .filter(curvature -> best.point() != Minimum.Sort.FLAT)
            .map(Curvature::covariance);
    if (inverse.isEmpty()) {
      run.warn(
          "The information matrix is singular, so there are no standard errors: some parameter is not identified, or the likelihood has a kink.");
      return Optional.empty();
    }
    if (this != SANDWICH) {
      return inverse;
    }
    if (problem.rows().size() <= p) {
      throw new InputException(
          "--se sandwich needs the log-likelihood of each row, and more rows than parameters.");
    }
    double[] meat = InformationMatrices.empirical(problem, best.x());
    Matrix sides = inverse.get();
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
