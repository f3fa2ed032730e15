package org.aleator.numerics.sums;

import java.util.Arrays;
import java.util.Comparator;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.numerics.Sum;
import org.aleator.api.numerics.Summation;
import org.osgi.service.component.annotations.Component;

/** Smallest first, so that small terms can add up before they meet large ones. */
@Component
@Algorithm(
    name = "sorted",
    summary = "Adds in order of rising size",
    advice = "For terms of one sign")
public final class Sorted implements Summation {
  @Override
  public Sum sum(double[] x, Run run) {
    return new Plain()
        .sum(
            Arrays.stream(x)
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .mapToDouble(term -> term)
                .toArray(),
            run);
  }
}
