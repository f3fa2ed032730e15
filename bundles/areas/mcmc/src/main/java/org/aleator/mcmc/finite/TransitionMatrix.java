package org.aleator.mcmc.finite;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/** The transition matrix of a finite chain. States count from 0 here, and from 1 in messages. */
public final class TransitionMatrix {
  private static final double TOLERANCE = 1e-8;

  private final double[][] p;
  private final int n;
  private final double[][] cumulative;

  private TransitionMatrix(double[][] p) {
    this.p = p;
    this.n = p.length;
    this.cumulative = Arrays.stream(p).map(double[]::clone).toArray(double[][]::new);
    Arrays.stream(cumulative).forEach(row -> Arrays.parallelPrefix(row, Double::sum));
  }

  /** From a square matrix whose rows are laws. */
  public static TransitionMatrix of(Matrix matrix) {
    double[][] p = rows(matrix);
    Arrays.setAll(p, i -> law(p[i], p.length, "Row " + (i + 1) + " of the transition matrix"));
    return new TransitionMatrix(p);
  }

  static double[][] rows(Matrix matrix) {
    if (matrix.rows() != matrix.columns() || matrix.rows() == 0) {
      throw new InputException(
          "The matrix of a chain must be square, and this is "
              + matrix.rows()
              + " x "
              + matrix.columns()
              + ".");
    }
    return IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toArray(double[][]::new);
  }

  /** The probabilities, if they are a law on this many states. */
  public static double[] law(double[] given, int size, String what) {
    double sum = Arrays.stream(given).sum();
    if (given.length != size) {
      throw new InputException(
          what + " has " + given.length + " probabilities, and the chain has " + size + " states.");
    } else if (!Arrays.stream(given).allMatch(x -> x >= 0) || !(Math.abs(sum - 1) <= TOLERANCE)) {
      throw new InputException(
          what
              + " must be probabilities that sum to 1, and "
              + (Math.abs(sum - 1) <= TOLERANCE ? "one is negative." : "they sum to " + sum + "."));
    }
    return Arrays.stream(given).map(x -> x / sum).toArray();
  }

  /** The number of states. */
  public int size() {
    return n;
  }

  /** The chance of one step. */
  public double get(int from, int to) {
    return p[from][to];
  }

  /** The state to which a uniform value leads. */
  public int next(int from, double uniform) {
    double[] sums = cumulative[from];
    int low = 0;
    for (int high = n - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sums[middle] > uniform * sums[n - 1]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * The transition matrix of so many steps, by squaring. Each row is rescaled, so that rounding
   * cannot compound.
   */
  public TransitionMatrix power(long steps, Run run) {
    double[][] result = new double[n][n];
    IntStream.range(0, n).forEach(i -> result[i][i] = 1);
    TransitionMatrix power = new TransitionMatrix(result);
    for (long bit = Long.highestOneBit(steps); bit > 0; bit >>= 1) {
      run.checkpoint();
      power = power.then(power);
      power = (steps & bit) == 0 ? power : power.then(this);
    }
    return power;
  }

  private TransitionMatrix then(TransitionMatrix other) {
    return new TransitionMatrix(Arrays.stream(p).map(other::after).toArray(double[][]::new));
  }

  /** The law one step after this one. */
  public double[] after(double[] law) {
    double[] next = new double[n];
    IntStream.range(0, n).forEach(i -> Vectors.axpy(law[i], p[i], 0, next, 0, n));
    double sum = Vectors.sum(next, 0, n);
    return Arrays.stream(next).map(x -> x / sum).toArray();
  }

  /** Whether the flow between any two states is the same both ways under this law. */
  public boolean isBalanced(double[] law) {
    return IntStream.range(0, n)
        .allMatch(
            i ->
                IntStream.range(0, i)
                    .allMatch(
                        j ->
                            Math.abs(law[i] * p[i][j] - law[j] * p[j][i])
                                <= 1e-9 * law[i] * p[i][j]));
  }

  /** The Metropolis-Hastings kernel that proposes by this one, for a target with these weights. */
  public TransitionMatrix metropolised(double[] weights) {
    if (weights.length != n
        || !Arrays.stream(weights).allMatch(w -> w >= 0 && Double.isFinite(w))
        || Arrays.stream(weights).sum() == 0) {
      throw new InputException(
          "The target needs a weight for each of the "
              + n
              + " states, none negative and not all 0.");
    }
    double[][] kernel = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double accepted =
            weights[i] == 0 ? p[i][j] : Math.min(p[i][j], weights[j] * p[j][i] / weights[i]);
        kernel[i][j] += accepted;
        kernel[i][i] += p[i][j] - accepted;
      }
    }
    return new TransitionMatrix(kernel);
  }

  /** As a matrix. */
  public Matrix matrix() {
    return Matrix.of(p);
  }
}
