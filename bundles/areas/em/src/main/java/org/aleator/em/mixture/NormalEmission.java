package org.aleator.em.mixture;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.Emission;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;

/**
 * A normal law, with its covariance and that matrix's Cholesky factor by rows. Its statistics are
 * taken about its own mean, so large offsets cost no digits.
 */
public record NormalEmission(double[] mean, double[] covariance, double[] lower)
    implements Emission {
  static NormalEmission of(double[] mean, double[] covariance) {
    double[] lower = new double[covariance.length];
    SmallCholesky.factor(covariance, mean.length, 0, lower);
    return new NormalEmission(mean, covariance, lower);
  }

  @Override
  public double[] numbers() {
    return DoubleStream.concat(Arrays.stream(mean), Arrays.stream(covariance)).toArray();
  }

  double pivot(int a) {
    return lower[a * mean.length + a];
  }

  @Override
  public boolean isValid() {
    return IntStream.range(0, mean.length).allMatch(a -> pivot(a) > 0);
  }

  private double logConstant() {
    double sum = 0;
    for (int a = 0; a < mean.length; a++) {
      sum -= Math.log(pivot(a) * Math.sqrt(2 * Math.PI));
    }
    return sum;
  }

  private static double[] centred(double[] x, double centre) {
    double[] z = new double[x.length];
    for (int i = 0; i < z.length; i++) {
      z[i] = x[i] - centre;
    }
    return z;
  }

  @Override
  public double[] logDensity(double[][] x) {
    int n = x[0].length;
    int d = mean.length;
    double[] out = new double[n];
    Arrays.fill(out, logConstant());
    double[][] residuals = new double[d][];
    for (int a = 0; a < d; a++) {
      double[] z = centred(x[a], mean[a]);
      for (int b = 0; b < a; b++) {
        if (lower[a * d + b] != 0) {
          Vectors.axpy(-lower[a * d + b] / pivot(b), residuals[b], 0, z, 0, n);
        }
      }
      residuals[a] = z;
      addSquares(-0.5 / (pivot(a) * pivot(a)), z, out);
    }
    return out;
  }

  private static void addSquares(double factor, double[] z, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += factor * z[i] * z[i];
    }
  }

  private static void weigh(double[] x, double centre, double[] weights, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = (x[i] - centre) * weights[i];
    }
  }

  @Override
  public double[] statistics(double[][] x, double[] weights) {
    int n = weights.length;
    int d = mean.length;
    double[] s = new double[1 + d + d * d];
    s[0] = Vectors.sum(weights, 0, n);
    double[] weighted = new double[n];
    for (int a = 0; a < d; a++) {
      weigh(x[a], mean[a], weights, weighted);
      s[1 + a] = Vectors.sum(weighted, 0, n);
      for (int b = 0; b <= a; b++) {
        s[1 + d + a * d + b] = Vectors.centredDot(weighted, 0, x[b], mean[b], n);
        s[1 + d + b * d + a] = s[1 + d + a * d + b];
      }
    }
    return s;
  }

  /** The weighted sums of products about a centre, from statistics taken about another. */
  static double[] scatter(double[] s, double[] takenAt, double[] centre) {
    int d = centre.length;
    return Matrix.tabulate(
            d,
            d,
            (a, b) ->
                s[1 + d + a * d + b]
                    - (s[1 + a] * (centre[b] - takenAt[b]) + s[1 + b] * (centre[a] - takenAt[a]))
                    + s[0] * ((centre[a] - takenAt[a]) * (centre[b] - takenAt[b])))
        .values();
  }

  /** The trace of the precision times a symmetric matrix. */
  double trace(double[] symmetric) {
    int d = mean.length;
    double[] w = symmetric;
    for (int side = 0; side < 2; side++) {
      double[] solved = w.clone();
      for (int c = 0; c < d; c++) {
        for (int a = 0; a < d; a++) {
          solved[c * d + a] =
              (solved[c * d + a] - Vectors.dot(lower, a * d, solved, c * d, a)) / pivot(a);
        }
      }
      w = Matrix.wrap(d, d, solved).transpose().values();
    }
    return Arrays.stream(Matrix.wrap(d, d, w).diagonal()).sum();
  }

  @Override
  public double score(Emission taker, double[] statistics) {
    return statistics[0] * logConstant() - trace(scatter(statistics, taker.mean(), mean)) / 2;
  }

  @Override
  public Supplier<double[]> sampler(Run run) {
    return () -> {
      double[] z = new double[mean.length];
      run.stream().normals(z, z.length);
      return IntStream.range(0, z.length)
          .mapToDouble(a -> mean[a] + Vectors.dot(lower, a * z.length, z, 0, a + 1))
          .toArray();
    };
  }
}
