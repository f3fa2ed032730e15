package org.aleator.model.backend.calls;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallLu;

/**
 * The solution of n equations, with its gradient by the implicit function theorem. The input is the
 * tolerance of the equations, the guess and the parameters; the equations take the last two.
 */
public record AlgebraicRoot(Differentiable equations, RootFinder finder, int n, Run run)
    implements Differentiable {
  @Override
  public void value(double[] input, double[] out) {
    double[] start = Arrays.copyOfRange(input, 1, input.length);
    VectorFunction system =
        new VectorFunction() {
          @Override
          public int size() {
            return n;
          }

          @Override
          public void value(double[] x, double[] residuals) {
            equations.value(at(start, x), residuals);
          }

          @Override
          public void jacobian(double[] x, double[] jacobian) {
            double[][] rows = new double[n][start.length];
            equations.jacobian(at(start, x), rows);
            Arrays.setAll(jacobian, i -> rows[i / n][i % n]);
          }
        };
    double[] guess = Arrays.copyOf(start, n);
    system.value(guess, out);
    boolean defined = Double.isFinite(Vectors.sum(out) + Vectors.sum(guess));
    Arrays.fill(out, Double.NaN);
    if (defined) {
      Root root = finder.solve(new RootProblem(system, guess, Optional.empty()), run);
      if (root.verdict().isOk() && root.residual() <= input[0]) {
        System.arraycopy(root.x(), 0, out, 0, n);
      }
    }
  }

  private double[] at(double[] start, double[] x) {
    double[] all = start.clone();
    System.arraycopy(x, 0, all, 0, n);
    return all;
  }

  @Override
  public void pullback(double[] input, double[] weights, double[] gradient) {
    double[] root = new double[n];
    value(input, root);
    double[] at = at(Arrays.copyOfRange(input, 1, input.length), root);
    double[][] rows = new double[n][at.length];
    equations.jacobian(at, rows);
    double[] transposed = IntStream.range(0, n * n).mapToDouble(i -> rows[i % n][i / n]).toArray();
    double[] multipliers = weights.clone();
    SmallLu.of(transposed, n).solve(multipliers, 0);
    Arrays.fill(gradient, 0);
    for (int i = 0; i < n; i++) {
      Vectors.axpy(-multipliers[i], rows[i], n, gradient, 1 + n, at.length - n);
    }
  }
}
