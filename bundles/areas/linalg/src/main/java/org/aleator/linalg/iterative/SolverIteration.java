package org.aleator.linalg.iterative;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.direct.Condition;

/**
 * The options and the loop of every iterative solver. The residual is the length of b - A x over
 * that of b.
 */
public record SolverIteration(
    Stopping stopping, @Option("The first guess; zero unless given") Optional<double[]> start) {
  static final SolverIteration DEFAULT =
      new SolverIteration(new Stopping(1e-11, 100_000, Stopping.Rule.RESIDUAL), Optional.empty());

  /** A residual that has grown so many times over is taken to diverge. */
  private static final double RUNAWAY = 1e30;

  /**
   * Up to this order a factorisation is cheap, and gives a better condition number than the
   * iteration does.
   */
  private static final int FACTORABLE = 500;

  /** Begins a method at an iterate, and returns its step, which returns its own length. */
  interface Method {
    DoubleSupplier begin(Iterate iterate);
  }

  Solution solve(LinearMap a, Matrix b, Method method, Run run) {
    Condition.check(a, b);
    int n = a.requireSquare();
    if (start.isPresent() && Matrix.ofColumn(start.get()).requireFinite().rows() != n) {
      throw new InputException(
          "The matrix is " + a.shape() + ", and --start has " + start.get().length + " values.");
    }
    double[] x = new double[b.values().length];
    int steps = 0;
    Verdict verdict = Verdict.OK;
    double worst = 0;
    double condition = 1;
    for (int j = 0; j < b.columns(); j++) {
      Iterate iterate = new Iterate(a, b.column(j), start, new Iteration(stopping, run), run);
      iterate(iterate, method);
      for (int i = 0; i < n; i++) {
        x[i * b.columns() + j] = iterate.x[i] * iterate.unit;
      }
      steps += iterate.iteration.count();
      verdict = verdict.isOk() ? iterate.iteration.verdict() : verdict;
      iterate.refresh();
      worst = Math.max(worst, iterate.relativeResidual());
      condition = Math.max(condition, iterate.condition());
    }
    if (verdict.isOk()) {
      verdict = judge(n <= FACTORABLE ? Condition.of(a.dense(), run) : condition, worst, run);
    }
    return new Solution(
        Matrix.wrap(n, b.columns(), x), Optional.empty(), Optional.of(steps), verdict);
  }

  private static void iterate(Iterate iterate, Method method) {
    Iteration iteration = iterate.iteration;
    double first = iterate.relativeResidual();
    if (first == 0) {
      iteration.end(Verdict.OK);
      return;
    }
    DoubleSupplier step = method.begin(iterate);
    while (iteration.next()) {
      double length = step.getAsDouble();
      double residual = iterate.relativeResidual();
      if (Double.isNaN(length) && Double.isFinite(residual)) {
        iteration.end(Iterate.INDEFINITE);
      } else if (residual == 0) {
        iteration.end(Verdict.OK);
      } else if (residual > RUNAWAY * first) {
        iteration.end(
            Verdict.notConverged(
                "The iteration diverges: the residual grew 1e30-fold in "
                    + iteration.count()
                    + " steps. Its iteration matrix has a spectral radius above 1; use a direct method, such as lu."));
      } else {
        iteration.moved(length * iterate.unit, Vectors.norm(iterate.x) * iterate.unit, residual);
      }
    }
  }

  /** A small residual is a small error only as far as the condition number allows. */
  private static Verdict judge(double condition, double residual, Run run) {
    double error = condition * Math.max(residual, 0x1p-53);
    if (!(condition < 0x1p53)) {
      return Condition.judge(condition, run);
    }
    if (condition > 1e8 || (condition > 1e3 && error > 1e-6)) {
      run.warn(
          String.format(
              Locale.ROOT,
              "The matrix is ill-conditioned: its condition number is about %.1e and the residual is %.1e, so as few as %d digits may remain.",
              condition,
              residual,
              (int) Math.max(0, -Math.log10(error))));
    }
    return Verdict.OK;
  }
}
