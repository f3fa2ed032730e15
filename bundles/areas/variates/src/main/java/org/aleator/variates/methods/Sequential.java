package org.aleator.variates.methods;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.osgi.service.component.annotations.Component;

/** Adds up the masses until they pass a uniform. Its evaluations are the comparisons made. */
@Component
@Algorithm(
    name = "sequential",
    summary = "A discrete law, by searching its masses in turn",
    advice = "For a law with few likely values")
public record Sequential(@Option("Search in order of falling mass") boolean sorted)
    implements VariateMethod {
  /** With the defaults. */
  public Sequential() {
    this(false);
  }

  @Override
  public Variates prepare(Target target, Run run) {
    MassTable masses = MassTable.of(target, run);
    int[] order =
        IntStream.range(0, masses.mass().length)
            .filter(k -> masses.mass()[k] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> sorted ? -masses.mass()[k] : k))
            .mapToInt(k -> k)
            .toArray();
    double[] sums = Arrays.stream(order).mapToDouble(k -> masses.mass()[k]).toArray();
    for (int k = 1; k < sums.length; k++) {
      sums[k] += sums[k - 1];
    }
    return (out, count, own) -> {
      long comparisons = 0;
      own.stream().uniforms(out[0], count);
      for (int i = 0; i < count; i++) {
        own.checkpoint();
        int k = 0;
        while (k < sums.length - 1 && sums[k] < out[0][i]) {
          k++;
        }
        comparisons += k + 1;
        out[0][i] = masses.first() + order[k];
      }
      return new Variates.Work(0, comparisons);
    };
  }
}
