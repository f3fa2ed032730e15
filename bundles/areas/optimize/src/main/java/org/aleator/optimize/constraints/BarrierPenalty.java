package org.aleator.optimize.constraints;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.osgi.service.component.annotations.Component;

/** A barrier for the inequalities, and a penalty for the equalities. */
@Component
@Algorithm(
    name = "barrier-penalty",
    summary = "A barrier for inequalities and a penalty for equalities",
    advice = "For both sorts, when the inequalities must always hold",
    literature = "Fiacco and McCormick (1968)")
public record BarrierPenalty(SequentialUnconstrained sequence) implements Minimizer {
  /** With the defaults. */
  public BarrierPenalty() {
    this(SequentialUnconstrained.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return sequence.fromInside(problem, BarrierMethod.TERM, run);
  }
}
