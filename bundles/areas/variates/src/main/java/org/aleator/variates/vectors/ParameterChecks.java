package org.aleator.variates.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.variates.Parameter;

/** Checks the parameters of a family, whose messages begin with the way it is written. */
record ParameterChecks(String written) {
  /** How far a sum may be from 1, or a matrix from symmetric, as in Stan. */
  static final double SLACK = 1e-8;

  InputException refusal(String why) {
    return new InputException(written + ": " + why + ".");
  }

  void count(List<double[]> parameters, int wanted) {
    if (parameters.size() != wanted) {
      throw refusal(
          "it takes "
              + wanted
              + " parameters, not "
              + parameters.size()
              + "; write a vector like [1, 2]");
    }
  }

  double[] each(double[] values, String name, Parameter.Domain domain) {
    if (values.length == 0) {
      throw refusal(name + " is empty");
    }
    for (double value : values) {
      if (!domain.contains(value)) {
        throw refusal(
            name
                + " must be "
                + switch (domain) {
                  case POSITIVE -> "positive and finite";
                  case PROBABILITY -> "between 0 and 1";
                  case COUNT -> "a whole number, 0 or more";
                  default -> "finite";
                }
                + ", not "
                + value);
      }
    }
    return values.clone();
  }

  double number(double[] values, String name, Parameter.Domain domain) {
    if (values.length != 1) {
      throw refusal(name + " must be one number, not " + Arrays.toString(values));
    }
    return each(values, name, domain)[0];
  }

  double[] simplex(double[] values, String name) {
    double total = Arrays.stream(each(values, name, Parameter.Domain.PROBABILITY)).sum();
    if (Math.abs(total - 1) > SLACK) {
      throw refusal(name + " must sum to 1, not " + total);
    }
    return Arrays.stream(values).map(p -> p / total).toArray();
  }

  Matrix symmetric(double[] values, int n, String name) {
    if (values.length != (long) n * n) {
      throw refusal(
          name
              + " must be a "
              + n
              + " x "
              + n
              + " matrix, and it has "
              + values.length
              + " entries");
    }
    Matrix a = Matrix.wrap(n, n, each(values, name, Parameter.Domain.REAL));
    if (!isSymmetric(a)) {
      throw refusal(name + " must be symmetric" + (n > 6 ? "" : ", not " + a));
    }
    return a;
  }

  static boolean isSymmetric(Matrix a) {
    return IntStream.range(0, a.rows())
        .allMatch(
            i ->
                IntStream.range(0, i)
                    .allMatch(
                        j ->
                            Math.abs(a.get(i, j) - a.get(j, i))
                                <= SLACK * Math.sqrt(Math.abs(a.get(i, i) * a.get(j, j)))));
  }
}
