package org.aleator.optimize.planning;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.DecisionProblem;
import org.aleator.api.optimize.Planner;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/**
 * Bellman's recursion, from the last stage to the first. Between states the value is interpolated,
 * and beyond them it is that of the nearest.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "backward-induction",
    summary = "Bellman's recursion over a grid of states",
    literature = "Bellman (1957)")
public final class BackwardInduction implements Planner {
  private static final long MOST_CELLS = 100_000_000;

  @Override
  public Plan plan(DecisionProblem problem, Run run) {
    int n = problem.states().length;
    if ((problem.horizon() + 1L) * n > MOST_CELLS) {
      throw new InputException("States times stages must be at most " + MOST_CELLS + ".");
    }
    double[][] values = new double[problem.horizon() + 1][n];
    double[][] policy = new double[problem.horizon()][n];
    problem.finalCost().values(problem.states(), values[problem.horizon()], n);
    if (Arrays.stream(values[problem.horizon()]).anyMatch(Double::isNaN)) {
      throw new InputException("The final cost is NaN at some state.");
    }
    Set<String> notes = Collections.synchronizedSet(new TreeSet<>());
    for (int t = problem.horizon() - 1; t >= 0; t--) {
      int stage = t;
      run.parallel(
          n,
          i -> {
            values[stage][i] = Double.POSITIVE_INFINITY;
            policy[stage][i] = Double.NaN;
            for (double action : problem.actions()) {
              double expected =
                  expected(
                      problem,
                      new double[] {problem.states()[i], action, 0, stage},
                      values[stage + 1],
                      notes);
              // Of actions that are equal but for rounding, the first is kept.
              if (expected + 1e-13 * Math.abs(expected) < values[stage][i]) {
                values[stage][i] = expected;
                policy[stage][i] = action;
              }
            }
          });
    }
    notes.forEach(run::warn);
    return new Plan(Matrix.of(values), Matrix.of(policy));
  }

  private static double expected(
      DecisionProblem problem, double[] at, double[] later, Set<String> notes) {
    double total = 0;
    for (int k = 0; k < problem.noise().length && total < Double.POSITIVE_INFINITY; k++) {
      if (problem.chances()[k] > 0) {
        at[2] = problem.noise()[k];
        double cost = problem.cost().value(at);
        total +=
            problem.chances()[k]
                * (cost == Double.POSITIVE_INFINITY
                    ? cost
                    : cost
                        + valueOf(problem.transition().value(at), problem.states(), later, notes));
      }
    }
    if (Double.isNaN(total)) {
      throw new InputException(
          "The cost or the next state is NaN at the state "
              + at[0]
              + ", the action "
              + at[1]
              + " and the noise "
              + at[2]
              + ".");
    }
    return total;
  }

  private static double valueOf(double state, double[] states, double[] values, Set<String> notes) {
    int place = Arrays.binarySearch(states, state + 0.0);
    if (place >= 0 || Double.isNaN(state)) {
      return place >= 0 ? values[place] : state;
    }
    int above = Math.min(-place - 1, states.length - 1);
    int below = Math.max(-place - 2, 0);
    int nearest = state - states[below] < states[above] - state ? below : above;
    if (Math.abs(state - states[nearest]) <= 1e-12 * (1 + Math.abs(state))) {
      return values[nearest];
    }
    notes.add(
        above == below
            ? "Some transitions leave the range of the states, and are valued as its nearest end. Widen --states, or bound the transition."
            : "Some transitions fall between the states, and their values are interpolated.");
    return above == below
        ? values[above]
        : Order.between(
            values[below],
            values[above],
            (state - states[below]) / (states[above] - states[below]));
  }
}
