package org.aleator.linalg.iterative;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.direct.Condition;
import org.osgi.service.component.annotations.Component;

/** Iterates A1 x' = b - (A - A1)x, which is x' = x + A1⁻¹(b - A x). */
@Component
@Algorithm(
    name = "splitting",
    summary = "Iterates A1 x' = b - (A - A1) x for a given A1",
    advice = "When a nearby matrix is easy to solve with")
public record Splitting(
    @Option("The part that each step solves with; the three middle diagonals unless given")
        Optional<Matrix> a1,
    SolverIteration iterating)
    implements LinearSolver {
  /** With the defaults. */
  public Splitting() {
    this(Optional.empty(), SolverIteration.DEFAULT);
  }

  private static Matrix band(Matrix a) {
    return Matrix.tabulate(a.rows(), a.columns(), (i, j) -> Math.abs(i - j) <= 1 ? a.get(i, j) : 0);
  }

  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    Condition.check(a, b);
    Matrix part = a1.orElseGet(() -> band(a.dense()));
    if (!part.shape().equals(a.shape())) {
      throw new InputException(
          "The matrix is " + a.shape() + ", and --a1 is " + part.shape() + ".");
    }
    Lu lu = run.use(LuMethod.class).factor(part, run);
    if (!lu.verdict().isOk()) {
      return Solution.none(
          a, b, Verdict.failed("--a1 cannot be solved with. " + lu.verdict().reason()));
    }
    return iterating.solve(a, b, iterate -> () -> iterate.correct(lu.solve(iterate.residual)), run);
  }
}
