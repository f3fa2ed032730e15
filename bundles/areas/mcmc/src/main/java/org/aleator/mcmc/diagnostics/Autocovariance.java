package org.aleator.mcmc.diagnostics;

import java.util.Arrays;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;

/**
 * The autocovariances of chains of one length, averaged over the chains, each about its own mean
 * and with divisor n.
 */
public final class Autocovariance {
  /** Most sequences are cut off long before this lag, up to which dot products beat a transform. */
  private static final int DIRECT = 400;

  private final double[][] centred;
  private final int n;
  private double[] all = {};

  /** Of these chains. */
  public Autocovariance(double[][] chains) {
    n = chains[0].length;
    centred = new double[chains.length][n];
    for (int c = 0; c < chains.length; c++) {
      double mean = Moments.mean(chains[c], n);
      for (int i = 0; i < n; i++) {
        centred[c][i] = chains[c][i] - mean;
      }
    }
  }

  /** At a lag under n. */
  public double at(int lag) {
    if (lag > DIRECT) {
      all = all.length == 0 ? byTransform() : all;
      return all[lag];
    }
    double total = 0;
    for (double[] chain : centred) {
      total += Vectors.dot(chain, 0, chain, lag, n - lag);
    }
    return total / n / centred.length;
  }

  /** The transform of the power spectrum, padded so that nothing wraps round. */
  private double[] byTransform() {
    int size = 4 * Integer.highestOneBit(n);
    double[] power = new double[size];
    for (double[] chain : centred) {
      double[] re = Arrays.copyOf(chain, size);
      double[] im = new double[size];
      transform(re, im);
      Arrays.setAll(
          power, k -> power[k] + (re[k] * re[k] + im[k] * im[k]) / size / n / centred.length);
    }
    transform(power, new double[size]);
    return power;
  }

  private static void transform(double[] re, double[] im) {
    int size = re.length;
    double[] given = re.clone();
    int shift = Integer.numberOfLeadingZeros(size) + 1;
    Arrays.setAll(re, i -> given[Integer.reverse(i) >>> shift]);
    for (int half = 1; half < size; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cos = Math.cos(Math.PI * k / half);
        double sin = -Math.sin(Math.PI * k / half);
        for (int i = k; i < size; i += 2 * half) {
          double x = re[i + half] * cos - im[i + half] * sin;
          double y = re[i + half] * sin + im[i + half] * cos;
          re[i + half] = re[i] - x;
          im[i + half] = im[i] - y;
          re[i] += x;
          im[i] += y;
        }
      }
    }
  }
}
