package org.aleator.linalg.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.kernels.Moments;

/** Averages a quadratic form over vectors of random signs. */
public record RademacherProbes(
    @Option(value = "The number of random vectors", min = 2) int probes) {
  private static final int MOST_BLOCKS = 64;

  /** The form's moments; their mean is NaN if any value is. */
  Moments average(int n, ToDoubleBiFunction<double[], Run> form, Run run) {
    int blocks = Math.min(probes, MOST_BLOCKS);
    List<Moments> parts = new ArrayList<>();
    run.replicate(
        blocks,
        (block, own) -> {
          Moments moments = Moments.NONE;
          for (long probe = block;
              probe < probes && !Double.isNaN(moments.mean());
              probe += blocks) {
            own.checkpoint();
            moments = moments.plus(new Moments(1, form.applyAsDouble(signs(n, own), own), 0));
          }
          return moments.toArray();
        },
        part -> parts.add(Moments.fromArray(part)));
    return parts.stream().reduce(Moments.NONE, Moments::plus);
  }

  static double[] signs(int n, Run run) {
    double[] z = new double[n];
    run.stream().uniforms(z, n);
    Arrays.setAll(z, i -> z[i] < 0.5 ? -1 : 1);
    return z;
  }

  static Optional<Double> se(Moments moments) {
    return Optional.of(Math.sqrt(moments.variance() / moments.count()));
  }
}
