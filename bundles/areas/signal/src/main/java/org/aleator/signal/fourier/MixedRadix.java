package org.aleator.signal.fourier;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.FourierTransform;
import org.osgi.service.component.annotations.Component;

/**
 * One pass for each prime factor p of n, which joins p transforms of interleaved series into one.
 * The passes sort as they go.
 */
@Component
@Algorithm(
    name = "mixed-radix",
    summary = "One pass for each prime factor of the length",
    advice = "Its work is n times the sum of those factors",
    literature = "Cooley and Tukey (1965); Stockham (1966)")
public final class MixedRadix implements FourierTransform {
  @Override
  public ComplexVector forward(ComplexVector x, Run run) {
    int n = x.size();
    RootsOfUnity roots = RootsOfUnity.of(n);
    ComplexVector from = new ComplexVector(x.real().clone(), x.imaginary().clone());
    ComplexVector to = ComplexVector.of(new double[n]);
    // Term k of the transform of series s is at k * series + s.
    for (int series = n; series > 1; ) {
      int p = leastFactor(series);
      int fewer = series / p;
      int length = n / series;
      for (int k = 0; k < length * p; k++) {
        run.checkpoint();
        for (int s = 0; s < fewer; s++) {
          roots.combine(from, k % length * series + s, fewer, p, k * fewer, to, k * fewer + s);
        }
      }
      ComplexVector spare = from;
      from = to;
      to = spare;
      series = fewer;
    }
    return from;
  }

  private static int leastFactor(int n) {
    return IntStream.rangeClosed(2, (int) Math.sqrt(n))
        .filter(p -> n % p == 0)
        .findFirst()
        .orElse(n);
  }
}
