package org.aleator.optimize.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.Objective;
import org.aleator.optimize.iteration.Surroundings;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * BFGS from the last few steps alone, by the two-loop recursion. Memory is linear in the variables.
 */
@Component
@Algorithm(
    name = "lbfgs",
    summary = "Limited-memory BFGS, with bounds",
    advice = "The first choice for a smooth objective of any size",
    literature = "Liu and Nocedal (1989)")
public record Lbfgs(
    @Option(value = "The steps remembered", min = 1, max = 1000) int memory, Descent descent)
    implements Minimizer {
  /** With the defaults. */
  public Lbfgs() {
    this(10, Descent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return descent.minimize(problem, 0.9, TwoLoop::new, run);
  }

  private record Pair(double[] s, double[] y, double sy) {}

  private final class TwoLoop implements Direction {
    private final Objective objective;
    private final List<Pair> pairs = new ArrayList<>();

    /**
     * The diagonal that the recursion starts from. It is the identity, until a stall shows that the
     * scales differ.
     */
    private double @Nullable [] diagonal;

    TwoLoop(Objective objective) {
      this.objective = objective;
    }

    @Override
    public double[] from(Objective.At at, double[] gradient) {
      int n = gradient.length;
      double[] d = Vectors.scaled(-1, gradient);
      double[] alpha = new double[pairs.size()];
      for (int k = pairs.size() - 1; k >= 0; k--) {
        alpha[k] = Vectors.dot(pairs.get(k).s, d) / pairs.get(k).sy;
        Vectors.axpy(-alpha[k], pairs.get(k).y, 0, d, 0, n);
      }
      d = scaled(d);
      if (!pairs.isEmpty()) {
        Pair last = pairs.get(pairs.size() - 1);
        d = Vectors.scaled(last.sy / Vectors.dot(last.y, scaled(last.y)), d);
      }
      for (int k = 0; k < pairs.size(); k++) {
        Vectors.axpy(
            alpha[k] - Vectors.dot(pairs.get(k).y, d) / pairs.get(k).sy,
            pairs.get(k).s,
            0,
            d,
            0,
            n);
      }
      return d;
    }

    private double[] scaled(double[] v) {
      double[] scales = diagonal;
      return scales == null
          ? v
          : IntStream.range(0, v.length).mapToDouble(i -> v[i] * scales[i]).toArray();
    }

    @Override
    public void learn(double[] s, double[] y) {
      double sy = Vectors.dot(s, y);
      if (sy > 0) {
        pairs.add(new Pair(s, y, sy));
      }
      if (pairs.size() > memory) {
        pairs.remove(0);
      }
    }

    @Override
    public void reset(Objective.At at) {
      pairs.clear();
      int n = at.x().length;
      if (n <= Surroundings.MOST_VARIABLES) {
        double[] hessian = objective.hessian(at.x());
        diagonal =
            IntStream.range(0, n)
                .mapToDouble(i -> 1 / Math.abs(hessian[i * n + i]))
                .map(h -> h > 0 && Double.isFinite(h) ? h : 1)
                .toArray();
      }
    }

    @Override
    public boolean isScaled() {
      return !pairs.isEmpty() || diagonal != null;
    }
  }
}
