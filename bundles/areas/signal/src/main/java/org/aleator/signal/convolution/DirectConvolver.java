package org.aleator.signal.convolution;

import java.util.function.BinaryOperator;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.signal.Convolution;
import org.aleator.api.signal.Convolver;
import org.aleator.api.signal.Terms;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** The defining sums. */
@Component
@Algorithm(
    name = "direct",
    summary = "The defining sums",
    advice = "Tiny tail probabilities keep their digits; the work is the product of the lengths")
public final class DirectConvolver implements Convolver {
  @Override
  public Convolution convolve(Terms terms, Run run) {
    BinaryOperator<double[]> product =
        (x, y) -> {
          double[] z = new double[x.length + y.length - 1];
          for (int i = 0; i < x.length; i++) {
            run.checkpoint();
            Vectors.axpy(x[i], y, 0, z, i, y.length);
          }
          return z;
        };
    return Convolution.of(
        RepeatedSquaring.of(
            terms.sequences().stream().reduce(new double[] {1}, product), terms.times(), product));
  }
}
