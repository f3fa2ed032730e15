package org.aleator.variates.survey;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Run;

/**
 * Nelder and Mead's climb. The functions whose bounds a sampler needs have kinks, steps and holes,
 * so it asks for values alone.
 */
final class Simplex {
  private record Vertex(double[] x, double value) {}

  private Simplex() {}

  static double[] climb(ToDoubleFunction<double[]> g, double[] start, double[] step, Run run) {
    int n = start.length;
    Function<double[], Vertex> at = x -> new Vertex(x, g.applyAsDouble(x));
    Vertex[] v = new Vertex[n + 1];
    Arrays.setAll(
        v,
        k ->
            at.apply(
                IntStream.range(0, n)
                    .mapToDouble(j -> start[j] + (j == k ? step[j] / 2 : 0))
                    .toArray()));
    Comparator<Vertex> bestFirst = Comparator.comparingDouble(vertex -> -vertex.value);
    Arrays.sort(v, bestFirst);
    for (int i = 0; i < 300 * n && !(v[0].value - v[n].value < 1e-10); i++) {
      run.checkpoint();
      double[] centre =
          IntStream.range(0, n)
              .mapToDouble(j -> Arrays.stream(v, 0, n).mapToDouble(vertex -> vertex.x[j]).sum() / n)
              .toArray();
      Vertex next = at.apply(toward(centre, v[n].x, -1));
      if (next.value > v[0].value) {
        Vertex further = at.apply(toward(centre, v[n].x, -2));
        next = further.value > next.value ? further : next;
      } else if (next.value <= v[n - 1].value) {
        next = at.apply(toward(centre, v[n].x, 0.5));
      }
      if (next.value > v[n].value) {
        v[n] = next;
      } else {
        Arrays.setAll(v, k -> at.apply(toward(v[0].x, v[k].x, 0.5)));
      }
      Arrays.sort(v, bestFirst);
    }
    return v[0].x;
  }

  private static double[] toward(double[] from, double[] to, double share) {
    return IntStream.range(0, from.length)
        .mapToDouble(j -> from[j] + share * (to[j] - from[j]))
        .toArray();
  }
}
