package org.aleator.optimize.likelihood;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.optimize.iteration.SquareMatrices;

/** The information matrices of a likelihood, by rows. */
public final class InformationMatrices {
  private InformationMatrices() {}

  /** The sum of the outer products of the rows' scores. */
  public static double[] empirical(LikelihoodProblem problem, double[] at) {
    int p = at.length;
    double[] scores = new double[Math.multiplyExact(problem.rows().size(), p)];
    problem.rows().jacobian(at, scores);
    double[] sum = SquareMatrices.square(p);
    for (int row = 0; row < scores.length; row += p) {
      double[] score = Arrays.copyOfRange(scores, row, row + p);
      SquareMatrices.addOuter(sum, 1, score, score);
    }
    return sum;
  }

  /**
   * The expected information; or, with a warning, its estimate from the scores if the law of a row
   * is not known.
   */
  public static double[] expected(LikelihoodProblem problem, double[] at, Run run) {
    if (problem.information().isPresent()) {
      return problem.information().get().apply(at).values();
    }
    if (problem.rows().size() <= at.length) {
      throw new InputException(
          "The expected information needs the log-likelihood of each row, and more rows than parameters.");
    }
    run.warn(
        "The log-likelihood is not a single _lpdf of a column, so the expected information is estimated by the outer product of the scores.");
    return empirical(problem, at);
  }
}
