package org.aleator.montecarlo.engine;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;

/**
 * The count, means and centred sums of products of some columns, which merge by the formula of
 * Chan, Golub and LeVeque (1979).
 */
final class Comoments {
  final double[] mean;
  final double[][] products;
  double count;

  Comoments(int columns) {
    this.mean = new double[columns];
    this.products = new double[columns][columns];
  }

  static Comoments of(double[][] columns, int count) {
    Comoments moments = new Comoments(columns.length);
    moments.count = count;
    for (int a = 0; a < columns.length; a++) {
      moments.mean[a] = Moments.mean(columns[a], count);
      for (int b = 0; b <= a; b++) {
        moments.products[a][b] =
            Vectors.centredDot(columns[a], moments.mean[a], columns[b], moments.mean[b], count);
        moments.products[b][a] = moments.products[a][b];
      }
    }
    return moments;
  }

  void add(Comoments other) {
    if (other.count == 0) {
      return;
    }
    double share = other.count / (count + other.count);
    for (int a = 0; a < mean.length; a++) {
      for (int b = 0; b < mean.length; b++) {
        products[a][b] +=
            other.products[a][b]
                + count * share * (other.mean[a] - mean[a]) * (other.mean[b] - mean[b]);
      }
    }
    Arrays.setAll(mean, a -> mean[a] + (other.mean[a] - mean[a]) * share);
    count += other.count;
  }

  void write(DoubleBuffer out) {
    out.put(count).put(mean);
    Arrays.stream(products).forEach(out::put);
  }

  static Comoments read(DoubleBuffer in, int columns) {
    Comoments moments = new Comoments(columns);
    moments.count = in.get();
    in.get(moments.mean);
    Arrays.stream(moments.products).forEach(in::get);
    return moments;
  }
}
