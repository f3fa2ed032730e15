package org.aleator.signal.fourier;

import java.lang.ref.SoftReference;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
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
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "auto",
    summary = "Split radix, mixed radix or Bluestein's method, by JTransforms",
    advice = "The quickest, for any length",
    literature = "Duhamel and Hollmann (1984); Bluestein (1970)")
public final class AutomaticFft implements FourierTransform {
  /** From this length, two threads repay a split into halves. */
  private static final int LONG = 1 << 16;

  static {
    // With more, the library starts threads that outlive the bundle.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  /**
   * The tables for the last length, which cost as much as a transform. They never change, and the
   * collector may take them.
   */
  private volatile SoftReference<@Nullable Plan> last = new SoftReference<>(null);

  private volatile SoftReference<@Nullable RootsOfUnity> lastRoots = new SoftReference<>(null);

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
    if (n % 4 == 0 && n >= LONG) {
      return byHalves(x, run);
    }
    double[] pairs = transformed(x, 0, 1, tables(n));
    ComplexVector y = ComplexVector.of(new double[n]);
    for (int k = 0; k < n; k++) {
      y.real()[k] = pairs[2 * k];
      y.imaginary()[k] = pairs[2 * k + 1];
    }
    return y;
  }

  /** The transform of every step-th value from the first, as pairs of real and imaginary parts. */
  private static double[] transformed(ComplexVector x, int first, int step, DoubleFFT_1D tables) {
    int count = x.size() / step;
    double[] pairs = new double[2 * count];
    for (int i = 0; i < count; i++) {
      pairs[2 * i] = x.real()[first + i * step];
      pairs[2 * i + 1] = x.imaginary()[first + i * step];
    }
    tables.complexForward(pairs);
    return pairs;
  }

  /** Transforms the even and the odd places side by side, and joins them with butterflies. */
  private ComplexVector byHalves(ComplexVector x, Run run) {
    int half = x.size() / 2;
    DoubleFFT_1D tables = tables(half);
    RootsOfUnity kept = lastRoots.get();
    RootsOfUnity roots =
        kept != null && kept.real().length == x.size() ? kept : RootsOfUnity.of(x.size());
    lastRoots = new SoftReference<>(roots);
    double[][] halves = new double[2][];
    double[][] y = new double[2][];
    run.parallel(
        2,
        part -> {
          halves[part] = transformed(x, part, 2, tables);
          y[part] = new double[x.size()];
        });
    double[] even = halves[0];
    double[] odd = halves[1];
    run.parallel(
        2,
        part -> {
          for (int k = part * half / 2; k < (part + 1) * half / 2; k++) {
            double a = odd[2 * k] * roots.real()[k] - odd[2 * k + 1] * roots.imaginary()[k];
            double b = odd[2 * k] * roots.imaginary()[k] + odd[2 * k + 1] * roots.real()[k];
            y[0][k] = even[2 * k] + a;
            y[1][k] = even[2 * k + 1] + b;
            y[0][half + k] = even[2 * k] - a;
            y[1][half + k] = even[2 * k + 1] - b;
          }
        });
    return new ComplexVector(y[0], y[1]);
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
