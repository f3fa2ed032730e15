package org.aleator.api.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Adds finite numbers, and bounds its rounding error. */
@ConsumerType
@Kind(name = "summation", summary = "Adds numbers, with an error bound", byDefault = "compensated")
public interface Summation {
  /** The sum. */
  Sum sum(double[] x, Run run);

  /** The dot product; by default the sum of the rounded products. */
  default Sum dot(double[] x, double[] y, Run run) {
    if (x.length != y.length) {
      throw new InputException(
          "A dot product needs equal lengths, not " + x.length + " and " + y.length + ".");
    }
    double[] products = IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).toArray();
    Sum sum = sum(products, run);
    return new Sum(
        sum.value(), sum.error() + Arrays.stream(products).map(p -> 0x1p-53 * Math.abs(p)).sum());
  }
}
