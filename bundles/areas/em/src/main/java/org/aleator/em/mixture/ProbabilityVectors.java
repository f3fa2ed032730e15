package org.aleator.em.mixture;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.DifferenceSteps;

/** Probabilities that sum to 1, kept among the parameters without their last. */
public final class ProbabilityVectors {
  private ProbabilityVectors() {}

  static double[] read(double[] theta, int from, int k) {
    double[] p = new double[k];
    System.arraycopy(theta, from, p, 0, k - 1);
    double rest = 1 - Vectors.sum(p, 0, k - 1);
    p[k - 1] = rest > -1e-14 ? Math.max(0, rest) : rest;
    return p;
  }

  /** The free shares of these counts. */
  static DoubleStream shares(double[] counts) {
    double total = Vectors.sum(counts, 0, counts.length);
    return Arrays.stream(counts, 0, counts.length - 1)
        .map(c -> total > 0 ? c / total : 1.0 / counts.length);
  }

  static boolean holds(double[] p) {
    return Arrays.stream(p).allMatch(v -> v >= 0);
  }

  /** The log-likelihood of counts. It stays finite where rounding has made a tiny share 0. */
  static double score(double[] counts, double[] p) {
    return IntStream.range(0, p.length)
        .mapToDouble(j -> counts[j] * Math.log(Math.max(p[j], Double.MIN_NORMAL)))
        .sum();
  }

  /** An index, with chances in proportion to the weights. */
  static int draw(double[] weights, RandomStream stream) {
    double u = stream.uniform() * Vectors.sum(weights, 0, weights.length);
    int j = 0;
    while (j < weights.length - 1 && u >= weights[j]) {
      u -= weights[j++];
    }
    return j;
  }

  /**
   * Turns log weights, an array for each class, into probabilities. Returns the log of each row's
   * total.
   */
  public static double[] normalize(double[][] logs) {
    int n = logs[0].length;
    double[] top = new double[n];
    Arrays.fill(top, -Double.MAX_VALUE);
    for (double[] log : logs) {
      for (int i = 0; i < n; i++) {
        top[i] = Math.max(top[i], log[i]);
      }
    }
    double[] total = new double[n];
    for (double[] log : logs) {
      Vectors.axpy(-1, top, 0, log, 0, n);
      Elementary.exp(log, 0, log, 0, n);
      Vectors.axpy(1, log, 0, total, 0, n);
    }
    for (double[] log : logs) {
      for (int i = 0; i < n; i++) {
        log[i] /= total[i];
      }
    }
    Elementary.log(total, 0, total, 0, n);
    Vectors.axpy(1, top, 0, total, 0, n);
    return total;
  }

  /**
   * The variance of the complete-data score where each row misses only its class, from the log
   * joint density by class and row.
   */
  public static Matrix missingInformation(
      Function<double[], double[][]> joint, double[] theta, double[] steps) {
    double[][] r = joint.apply(theta);
    normalize(r);
    int n = r[0].length;
    double[][] scores =
        DifferenceSteps.slopes(
            t -> Arrays.stream(joint.apply(t)).flatMapToDouble(Arrays::stream).toArray(),
            theta,
            steps);
    for (double[] score : scores) {
      for (int i = 0; i < n; i++) {
        double mean = 0;
        for (int j = 0; j < r.length; j++) {
          score[j * n + i] = Double.isFinite(score[j * n + i]) ? score[j * n + i] : 0;
          mean += r[j][i] * score[j * n + i];
        }
        for (int j = 0; j < r.length; j++) {
          score[j * n + i] = (score[j * n + i] - mean) * Math.sqrt(r[j][i]);
        }
      }
    }
    return Matrix.tabulate(theta.length, theta.length, (a, b) -> Vectors.dot(scores[a], scores[b]));
  }
}
