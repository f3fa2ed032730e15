package org.aleator.signal.fourier;

import java.util.stream.IntStream;
import org.aleator.api.signal.ComplexVector;

/**
 * The n powers of exp(-2 pi i / n), and the sums of products with them that every method is made
 * of.
 */
record RootsOfUnity(double[] real, double[] imaginary) {
  static RootsOfUnity of(int n) {
    return new RootsOfUnity(
        IntStream.range(0, n).mapToDouble(k -> Math.cos(2 * Math.PI * k / n)).toArray(),
        IntStream.range(0, n).mapToDouble(k -> -Math.sin(2 * Math.PI * k / n)).toArray());
  }

  /** Sets one place of y to the sum over j of root (j * power) times x at from + j * step. */
  void combine(ComplexVector x, int from, int step, int count, int power, ComplexVector y, int to) {
    double re = 0;
    double im = 0;
    int k = 0;
    for (int j = 0; j < count; j++) {
      double a = x.real()[from + j * step];
      double b = x.imaginary()[from + j * step];
      re += a * real[k] - b * imaginary[k];
      im += a * imaginary[k] + b * real[k];
      k += k + power < real.length ? power : power - real.length;
    }
    y.real()[to] = re;
    y.imaginary()[to] = im;
  }
}
