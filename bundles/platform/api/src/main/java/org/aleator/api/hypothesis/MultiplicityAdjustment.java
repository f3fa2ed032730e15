package org.aleator.api.hypothesis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.osgi.annotation.versioning.ConsumerType;

/** Adjusts p-values for the number of tests. */
@ConsumerType
@Kind(name = "p-adjustment", summary = "Adjusts p-values for their number", byDefault = "holm")
public interface MultiplicityAdjustment {
  /** The adjusted values of p-values that are in rising order, and none of which is missing. */
  double[] adjustSorted(double[] p);

  /** The adjusted values in the order given. A NaN stays, and is not counted as a test. */
  default AdjustedPValues adjust(double... p) {
    for (double value : p) {
      if (value < 0 || value > 1) {
        throw new InputException("A p-value must lie between 0 and 1, and one is " + value + ".");
      }
    }
    int[] order =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] sorted = adjustSorted(Arrays.stream(order).mapToDouble(i -> p[i]).toArray());
    double[] adjusted = p.clone();
    for (int k = 0; k < order.length; k++) {
      adjusted[order[k]] = sorted[k];
    }
    return new AdjustedPValues(adjusted, p.clone());
  }
}
