package org.aleator.signal.fourier;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.FourierTransform;
import org.osgi.service.component.annotations.Component;

/** Reverses the bits of each place, then joins halves with butterflies. */
@Component
@Algorithm(
    name = "radix-2",
    summary = "Butterflies, for a length that is a power of two",
    literature = "Cooley and Tukey (1965)")
public final class RadixTwo implements FourierTransform {
  @Override
  public ComplexVector forward(ComplexVector x, Run run) {
    int n = x.size();
    if (Integer.bitCount(n) != 1) {
      throw new InputException(
          "radix-2 needs a length that is a power of two, not "
              + n
              + ". Add --pad, or use mixed-radix.");
    }
    int shift = Integer.numberOfLeadingZeros(n) + 1;
    double[] re =
        IntStream.range(0, n).mapToDouble(i -> x.real()[Integer.reverse(i) >>> shift]).toArray();
    double[] im =
        IntStream.range(0, n)
            .mapToDouble(i -> x.imaginary()[Integer.reverse(i) >>> shift])
            .toArray();
    RootsOfUnity roots = RootsOfUnity.of(n);
    for (int half = 1; half < n; half *= 2) {
      run.checkpoint();
      int stride = n / (2 * half);
      for (int start = 0; start < n; start += 2 * half) {
        for (int i = start; i < start + half; i++) {
          int k = (i - start) * stride;
          double a = re[i + half] * roots.real()[k] - im[i + half] * roots.imaginary()[k];
          double b = re[i + half] * roots.imaginary()[k] + im[i + half] * roots.real()[k];
          re[i + half] = re[i] - a;
          im[i + half] = im[i] - b;
          re[i] += a;
          im[i] += b;
        }
      }
    }
    return new ComplexVector(re, im);
  }

  @Override
  public int quickLength(int n) {
    return n <= 1 ? 1 : Integer.highestOneBit(n - 1) << 1;
  }
}
