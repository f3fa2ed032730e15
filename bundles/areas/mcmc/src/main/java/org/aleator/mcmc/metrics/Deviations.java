package org.aleator.mcmc.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.kernels.Vectors;

/** Vectors about their mean, each coordinate on a scale of its own. */
final class Deviations {
  private static final int POWER_ITERATIONS = 2;

  private final double[][] rows;

  /** The deviations of the vectors, times the factors. */
  Deviations(List<double[]> vectors, double[] factors) {
    double[] mean = RunningCovariance.of(vectors, false).mean();
    rows = new double[vectors.size()][factors.length];
    for (int k = 0; k < rows.length; k++) {
      double[] vector = vectors.get(k);
      for (int i = 0; i < factors.length; i++) {
        rows[k][i] = (vector[i] - mean[i]) * factors[i];
      }
    }
  }

  /** Each deviation's component along a unit vector. */
  private double[] along(double[] unit) {
    double[] components = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      components[k] = Vectors.dot(rows[k], unit);
    }
    return components;
  }

  double variance(double[] unit) {
    double[] components = along(unit);
    return Vectors.dot(components, components) / rows.length;
  }

  /** The sum of the variances of the coordinates. */
  double totalVariance() {
    return Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, row)).sum() / rows.length;
  }

  /** The covariance in an orthonormal basis, by rows, with a ridge added. */
  double[] covariance(List<double[]> basis, double ridge) {
    int d = basis.size();
    double[][] components = basis.stream().map(this::along).toArray(double[][]::new);
    double[] covariance = new double[d * d];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i * d + j] =
            Vectors.dot(components[i], components[j]) / rows.length + (i == j ? ridge : 0);
        covariance[j * d + i] = covariance[i * d + j];
      }
    }
    return covariance;
  }

  /**
   * A basis that nearly spans so many leading principal components, by subspace iteration from some
   * of the deviations.
   */
  List<double[]> leading(int count, Run run) {
    int wanted = Math.min(count, rows.length);
    List<double[]> basis =
        orthonormal(
            IntStream.range(0, wanted)
                .mapToObj(k -> rows[(int) ((long) k * rows.length / wanted)])
                .toList());
    for (int pass = 0; wanted < rows.length && pass < POWER_ITERATIONS; pass++) {
      List<double[]> images = new ArrayList<>();
      for (double[] unit : basis) {
        run.checkpoint();
        double[] image = new double[unit.length];
        for (double[] row : rows) {
          Vectors.axpy(Vectors.dot(row, unit), row, 0, image, 0, image.length);
        }
        images.add(image);
      }
      basis = orthonormal(images);
    }
    return basis;
  }

  /** A basis of the vectors' span, by Gram and Schmidt's method done twice. */
  static List<double[]> orthonormal(List<double[]> vectors) {
    List<double[]> basis = new ArrayList<>();
    for (double[] vector : vectors) {
      double[] rest = vector.clone();
      for (int pass = 0; pass < 2; pass++) {
        for (double[] unit : basis) {
          Vectors.axpy(-Vectors.dot(unit, rest), unit, 0, rest, 0, rest.length);
        }
      }
      double length = Vectors.norm(rest);
      if (length > 1e-9 * Vectors.norm(vector)) {
        basis.add(Vectors.scaled(1 / length, rest));
      }
    }
    return basis;
  }
}
