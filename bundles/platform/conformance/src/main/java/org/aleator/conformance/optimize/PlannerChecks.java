package org.aleator.conformance.optimize;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.optimize.DecisionProblem;
import org.aleator.api.optimize.Planner;
import org.osgi.service.component.annotations.Component;

/**
 * A planner solves the inventory problem worked in Bertsekas, Dynamic Programming and Optimal
 * Control.
 */
@Component
@Algorithm(name = "planner", summary = "A published inventory problem")
public final class PlannerChecks implements Conformance<Planner> {
  @Override
  public Class<Planner> kind() {
    return Planner.class;
  }

  private static DecisionProblem inventory(double finalCost) {
    double[] few = {0, 1, 2};
    return new DecisionProblem(
        few,
        few,
        few,
        new double[] {0.1, 0.7, 0.2},
        at -> Math.max(0, at[0] + at[1] - at[2]),
        at ->
            at[0] + at[1] > 2
                ? Double.POSITIVE_INFINITY
                : at[1] + Math.pow(at[0] + at[1] - at[2], 2),
        x -> finalCost,
        3);
  }

  @Override
  public void check(Planner planner, Checks checks) {
    checks.known(
        "an inventory",
        run ->
            Checks.near(
                "the cost from a full store",
                planner.plan(inventory(0), run).values().get(0, 2),
                2.818,
                1e-9));
    checks.deterministic("same bits", run -> planner.plan(inventory(0), run));
    checks.cancellable("cancelled", run -> planner.plan(inventory(0), run));
    checks.refuses("a cost that is NaN", run -> planner.plan(inventory(Double.NaN), run));
  }
}
