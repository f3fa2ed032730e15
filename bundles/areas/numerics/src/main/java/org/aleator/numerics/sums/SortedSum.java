package org.aleator.numerics.sums;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.numerics.Sum;
import org.aleator.api.numerics.Summation;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/** Smallest first, so that small terms can add up before they meet large ones. */
@Component
@Algorithm(
    name = "sorted",
    summary = "Adds in order of rising size",
    advice = "For terms of one sign")
public final class SortedSum implements Summation {
  @Override
  public Sum sum(double[] x, Run run) {
    int[] order = Order.of(Arrays.stream(x).map(Math::abs).toArray());
    return new RecursiveSum().sum(Arrays.stream(order).mapToDouble(i -> x[i]).toArray(), run);
  }
}
