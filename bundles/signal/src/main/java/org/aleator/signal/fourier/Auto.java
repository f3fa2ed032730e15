package org.aleator.signal.fourier;

import java.lang.ref.SoftReference;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.FourierTransform;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.osgi.service.component.annotations.Component;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The transform of JTransforms, which picks its method by the length. Real input takes half the
 * work.
 */
@Component
@Algorithm(
    name = "auto",
    summary = "Split radix, mixed radix or Bluestein's method, by JTransforms",
    advice = "The quickest, for any length",
    literature = "Duhamel and Hollmann (1984); Bluestein (1970)")
public final class Auto implements FourierTransform {
  static {
    // With more, the library starts threads that outlive the bundle.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  /**
   * The tables for the last length, which cost as much as a transform. They never change, and the
   * collector may take them.
   */
  private volatile SoftReference<@Nullable Plan> last = new SoftReference<>(null);

  private record Plan(int n, DoubleFFT_1D tables) {}

  private DoubleFFT_1D tables(int n) {
    Plan plan = last.get();
    if (plan == null || plan.n() != n) {
      plan = new Plan(n, new DoubleFFT_1D(n));
      last = new SoftReference<>(plan);
    }
    return plan.tables();
  }

  @Override
  public ComplexVector forward(ComplexVector x, Run run) {
    run.checkpoint();
    int n = x.size();
    if (n % 2 == 0 && isZero(x.imaginary())) {
      return ofReal(x.real());
    }
    double[] pairs = new double[2 * n];
    for (int i = 0; i < n; i++) {
      pairs[2 * i] = x.real()[i];
      pairs[2 * i + 1] = x.imaginary()[i];
    }
    tables(n).complexForward(pairs);
    ComplexVector y = ComplexVector.of(new double[n]);
    for (int k = 0; k < n; k++) {
      y.real()[k] = pairs[2 * k];
      y.imaginary()[k] = pairs[2 * k + 1];
    }
    return y;
  }

  private static boolean isZero(double[] x) {
    for (double value : x) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The library gives the first half in pairs, with the middle term in place of the first imaginary
   * part.
   */
  private ComplexVector ofReal(double[] x) {
    int n = x.length;
    double[] real = x.clone();
    double[] imaginary = new double[n];
    tables(n).realForward(real);
    double middle = real[1];
    for (int k = 1; k < n / 2; k++) {
      imaginary[k] = real[2 * k + 1];
      imaginary[n - k] = 0 - imaginary[k];
      real[k] = real[2 * k];
    }
    real[n / 2] = middle;
    for (int k = 1; k < n / 2; k++) {
      real[n - k] = real[k];
    }
    return new ComplexVector(real, imaginary);
  }
}
