package org.aleator.signal.convolution;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.Convolution;
import org.aleator.api.signal.Convolver;
import org.aleator.api.signal.FourierTransform;
import org.aleator.api.signal.Terms;
import org.osgi.service.component.annotations.Component;

/** Multiplies transforms that are long enough not to wrap round. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "fft",
    summary = "The product of Fourier transforms",
    advice = "The quickest; values below about 1e-16 of the largest are noise",
    literature = "Stockham (1966)")
public final class FourierConvolver implements Convolver {
  @Override
  public Convolution convolve(Terms terms, Run run) {
    FourierTransform fourier = run.use(FourierTransform.class);
    int n = fourier.quickLength(terms.length());
    ComplexVector once =
        terms.sequences().stream()
            .map(x -> fourier.forward(ComplexVector.of(Arrays.copyOf(x, n)), run))
            .reduce(FourierConvolver::times)
            .orElseThrow();
    double[] z =
        fourier
            .inverse(RepeatedSquaring.of(once, terms.times(), FourierConvolver::times), run)
            .real();
    // Rounding must not make a probability negative.
    boolean signed =
        terms.sequences().stream().flatMapToDouble(Arrays::stream).anyMatch(x -> x < 0);
    return Convolution.of(
        Arrays.stream(z, 0, terms.length()).map(x -> signed ? x : Math.max(0, x)).toArray());
  }

  private static ComplexVector times(ComplexVector a, ComplexVector b) {
    ComplexVector c = ComplexVector.of(new double[a.size()]);
    for (int k = 0; k < a.size(); k++) {
      c.real()[k] = a.real()[k] * b.real()[k] - a.imaginary()[k] * b.imaginary()[k];
      c.imaginary()[k] = a.real()[k] * b.imaginary()[k] + a.imaginary()[k] * b.real()[k];
    }
    return c;
  }
}
