package org.aleator.signal.bases;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.signal.Basis;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.FourierTransform;
import org.osgi.service.component.annotations.Component;

/**
 * The real Fourier basis: the constant, and then the cosine and the sine of each frequency. An even
 * length has no last sine.
 */
@Component
@Algorithm(
    name = "fft",
    summary = "Cosines and sines",
    advice = "For a periodic signal, of any length")
public final class FourierBasis implements Basis {
  @Override
  public double[] analyze(double[] x, Run run) {
    ComplexVector y = run.use(FourierTransform.class).forward(ComplexVector.of(x), run);
    return IntStream.range(0, x.length)
        .mapToDouble(
            i -> weight(i, x.length) * (isSine(i) ? -y.imaginary()[i / 2] : y.real()[(i + 1) / 2]))
        .toArray();
  }

  @Override
  public double[] synthesize(double[] coefficients, Run run) {
    int n = coefficients.length;
    ComplexVector y = ComplexVector.of(new double[n]);
    for (int i = 0; i < n; i++) {
      double[] part = isSine(i) ? y.imaginary() : y.real();
      part[(i + 1) / 2] = weight(i, n) * coefficients[i];
    }
    // The real part of (a + i b) exp(-i t) is a cos t + b sin t.
    return run.use(FourierTransform.class).forward(y, run).real();
  }

  @Override
  public int length(int n) {
    return n;
  }

  private static boolean isSine(int i) {
    return i > 0 && i % 2 == 0;
  }

  private static double weight(int i, int n) {
    return Math.sqrt((i == 0 || (i == n - 1 && n % 2 == 0) ? 1.0 : 2.0) / n);
  }
}
