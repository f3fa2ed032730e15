package org.aleator.api.optimize;

import java.util.Arrays;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves a problem of decisions in stages. */
@ConsumerType
@Kind(
    name = "planner",
    summary = "Solves a finite-horizon decision problem",
    byDefault = "backward-induction")
public interface Planner {
  /** The best policy. */
  Plan plan(DecisionProblem problem, Run run);

  /**
   * A policy, with a row for each stage and a column for each state.
   *
   * @param values the least expected cost from there on; its last row is the final cost
   * @param policy the best action; NaN where none is allowed
   */
  record Plan(Matrix values, Matrix policy) {
    /** Whether allowed actions reach the end from every state at every stage. */
    public boolean isFeasible() {
      return Arrays.stream(policy.values()).noneMatch(Double::isNaN);
    }
  }
}
