package org.aleator.variates.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;
import org.aleator.numerical.special.LogArithmetic;

/**
 * The normal law with this centre and this covariance, whose lower triangular root is given too.
 */
public record NormalVector(double[] centre, Matrix covariance, Matrix lower)
    implements VectorDistribution {
  /**
   * A variable with no more than this share of its variance left, given those before it, has none.
   */
  static final double NONE_LEFT = 1e-13;

  /**
   * The lower triangular root of a covariance, which may be singular. Empty if it is indefinite.
   * The service is tried first, as it is the quicker for a large matrix.
   */
  static Optional<Matrix> root(Matrix a, Run run) {
    int n = a.rows();
    Cholesky definite = run.use(CholeskyMethod.class).factor(a, run);
    boolean clear =
        definite.verdict().isOk()
            && IntStream.range(0, n)
                .allMatch(j -> Math.pow(definite.lower().get(j, j), 2) > NONE_LEFT * a.get(j, j));
    return clear
        ? Optional.of(definite.lower())
        : SmallCholesky.semidefinite(a.values(), n, NONE_LEFT).map(l -> Matrix.wrap(n, n, l));
  }

  @Override
  public int dimension() {
    return centre.length;
  }

  @Override
  public double[] mean() {
    return centre.clone();
  }

  @Override
  public Optional<Law.Member> member() {
    return Optional.of(
        new Law.Member(
            "multi_normal",
            DoubleStream.concat(Arrays.stream(centre), Arrays.stream(covariance.values()))
                .toArray()));
  }

  @Override
  public double logDensity(double[] x) {
    double logDeterminant = 2 * SmallCholesky.logRootDeterminant(lower.values(), x.length);
    if (logDeterminant == LogArithmetic.ZERO) {
      throw new InputException("This multi_normal has a singular covariance, and so no density.");
    }
    double[] z =
        new Cholesky(lower, 0)
            .whiten(IntStream.range(0, x.length).mapToDouble(j -> x[j] - centre[j]).toArray());
    return -(Vectors.dot(z, z) + logDeterminant) / 2 - x.length * LogArithmetic.ROOT_TWO_PI;
  }

  @Override
  public void draw(RandomStream stream, double[][] out, int count) {
    draw(lower, stream, out, count);
  }

  /**
   * Draws the centre plus the root times a standard normal vector, which has a coordinate for each
   * of the root's columns.
   */
  public void draw(Matrix root, RandomStream stream, double[][] out, int count) {
    double[] z = new double[count];
    for (int j = 0; j < centre.length; j++) {
      Arrays.fill(out[j], 0, count, centre[j]);
    }
    for (int k = 0; k < root.columns(); k++) {
      stream.normals(z, count);
      for (int j = 0; j < centre.length; j++) {
        if (root.get(j, k) != 0) {
          Vectors.axpy(root.get(j, k), z, 0, out[j], 0, count);
        }
      }
    }
  }

  /**
   * The law of the whole vector, given the coordinates named x1, x2 and so on. With those put
   * first, they fix the leading standard normals.
   */
  public NormalVector given(Point values, Run run) {
    int n = dimension();
    List<String> names = IntStream.rangeClosed(1, n).mapToObj(j -> "x" + j).toList();
    values.names().stream()
        .filter(name -> !names.contains(name))
        .forEach(
            name -> {
              throw InputException.unknown("coordinate", name, names);
            });
    int[] order =
        IntStream.concat(values.names().stream().mapToInt(names::indexOf), IntStream.range(0, n))
            .distinct()
            .toArray();
    Matrix root =
        root(Matrix.tabulate(n, n, (i, j) -> covariance.get(order[i], order[j])), run)
            .orElseThrow(
                () ->
                    new InputException(
                        "The covariance is too near to indefinite to condition on these coordinates."));
    double[] fixed = values.values();
    double[] mean = mean();
    for (int k = 0; k < fixed.length; k++) {
      double gap = fixed[k] - mean[order[k]];
      if (root.get(k, k) == 0
          && Math.abs(gap)
              > 1e-8 * (Math.abs(fixed[k]) + Math.sqrt(covariance.get(order[k], order[k])))) {
        throw new InputException(
            names.get(order[k])
                + " can only be "
                + mean[order[k]]
                + " here, not "
                + fixed[k]
                + ".");
      }
      for (int i = k + 1; i < n && root.get(k, k) > 0; i++) {
        mean[order[i]] += root.get(i, k) * gap / root.get(k, k);
      }
      mean[order[k]] = fixed[k];
    }
    double[] rest = new double[n * n];
    for (int i = fixed.length; i < n; i++) {
      for (int k = fixed.length; k <= i; k++) {
        rest[order[i] * n + order[k]] = root.get(i, k);
      }
    }
    return new NormalVector(
        mean,
        Matrix.tabulate(n, n, (i, j) -> Vectors.dot(rest, i * n, rest, j * n, n)),
        Matrix.wrap(n, n, rest));
  }
}
