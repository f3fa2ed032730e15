package org.aleator.api.regression;

import java.util.Arrays;
import org.aleator.api.InputException;

/**
 * A response and the columns that are to explain it. Nobody may write to the arrays.
 *
 * @param columns the design, a column at a time; an intercept is a column of ones
 * @param response a value for each row
 * @param weights a precision for each row; 0 leaves the row out
 */
public record RegressionProblem(double[][] columns, double[] response, double[] weights) {
  /** Checks the lengths. */
  public RegressionProblem {
    int rows = response.length;
    if (rows == 0
        || weights.length != rows
        || Arrays.stream(columns).anyMatch(column -> column.length != rows)) {
      throw new InputException(
          "The response has "
              + rows
              + " rows. It needs at least one, and the weights and every column need as many.");
    }
  }

  /** With equal weights. */
  public static RegressionProblem of(double[][] columns, double[] response) {
    double[] weights = new double[response.length];
    Arrays.fill(weights, 1);
    return new RegressionProblem(columns, response, weights);
  }

  /** The number of rows. */
  public int rows() {
    return response.length;
  }

  /** With only these columns. */
  public RegressionProblem select(int[] picked) {
    return new RegressionProblem(
        Arrays.stream(picked).mapToObj(j -> columns[j]).toArray(double[][]::new),
        response,
        weights);
  }
}
