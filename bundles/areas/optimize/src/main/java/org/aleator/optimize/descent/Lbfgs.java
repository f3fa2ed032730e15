package org.aleator.optimize.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.OptimumJudge;
import org.aleator.numerical.ScaledHessian;
import org.aleator.optimize.iteration.Objective;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * BFGS from the last few steps alone, by the two-loop recursion. Memory is linear in the variables.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "lbfgs",
    summary = "Limited-memory BFGS, with bounds",
    advice = "The first choice for a smooth objective of any size",
    literature = "Liu and Nocedal (1989)")
public record Lbfgs(
    @Option(value = "The steps remembered", min = 1, max = 1000) int memory,
    LineSearchDescent descent)
    implements Minimizer {
  /** With the defaults. */
  public Lbfgs() {
    this(10, LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return descent.minimize(problem, 0.9, objective -> direction(objective, run), run);
  }

  Direction direction(Objective objective, Run run) {
    return new TwoLoop(objective, run);
  }

  private record Pair(double[] s, double[] y, double sy) {}

  private final class TwoLoop implements Direction {
    private final Objective objective;
    private final List<Pair> pairs = new ArrayList<>();
    private final double[] alpha = new double[memory];
    private final double[] d;

    private final Run run;

    /**
     * The matrix that the recursion starts from. It is the identity, until a stall shows that the
     * variables differ in scale or are nearly collinear; then it is the inverse of the Hessian
     * there.
     */
    private @Nullable ScaledHessian preconditioner;

    TwoLoop(Objective objective, Run run) {
      this.objective = objective;
      this.run = run;
      this.d = new double[objective.problem().start().length];
    }

    @Override
    public double[] from(Objective.At at, double[] gradient) {
      int n = gradient.length;
      System.arraycopy(gradient, 0, d, 0, n);
      for (int k = pairs.size() - 1; k >= 0; k--) {
        Pair pair = pairs.get(k);
        alpha[k] = Vectors.dot(pair.s, d) / pair.sy;
        Vectors.axpy(-alpha[k], pair.y, 0, d, 0, n);
      }
      double gamma = 1;
      if (!pairs.isEmpty()) {
        Pair last = pairs.get(pairs.size() - 1);
        gamma = last.sy / Vectors.dot(last.y, scaled(last.y));
      }
      // From here on the recursion works on the negative, which is the way down.
      double[] middle = scaled(d);
      for (int i = 0; i < n; i++) {
        d[i] = -gamma * middle[i];
      }
      for (int k = 0; k < pairs.size(); k++) {
        Pair pair = pairs.get(k);
        Vectors.axpy(-alpha[k] - Vectors.dot(pair.y, d) / pair.sy, pair.s, 0, d, 0, n);
      }
      return d;
    }

    private double[] scaled(double[] v) {
      return preconditioner == null ? v : preconditioner.solve(v);
    }

    /** The newest pair takes over the arrays of the oldest. */
    @Override
    public void learn(double[] s, double[] y) {
      double sy = Vectors.dot(s, y);
      if (sy > 0 && pairs.size() < memory) {
        pairs.add(new Pair(s.clone(), y.clone(), sy));
      } else if (sy > 0) {
        Pair oldest = pairs.remove(0);
        System.arraycopy(s, 0, oldest.s, 0, s.length);
        System.arraycopy(y, 0, oldest.y, 0, y.length);
        pairs.add(new Pair(oldest.s, oldest.y, sy));
      }
    }

    @Override
    public void reset(Objective.At at) {
      pairs.clear();
      int n = at.x().length;
      if (n <= OptimumJudge.MOST_VARIABLES) {
        double[] hessian = objective.hessian(at.x());
        // Held variables may come free later, so each keeps a scale of its own.
        for (int k = 0; k < hessian.length; k++) {
          boolean apart =
              objective.isHeld(at.x(), at.g(), k / n) || objective.isHeld(at.x(), at.g(), k % n);
          if (k % (n + 1) == 0) {
            hessian[k] = hessian[k] != 0 && Double.isFinite(hessian[k]) ? hessian[k] : 1;
          } else if (apart || !Double.isFinite(hessian[k])) {
            hessian[k] = 0;
          }
        }
        preconditioner =
            ScaledHessian.of(hessian, at.x(), IntStream.range(0, n).toArray(), run).orElse(null);
      }
    }

    @Override
    public boolean isScaled() {
      return !pairs.isEmpty() || preconditioner != null;
    }
  }
}
