package org.aleator.optimize.global;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.search.Incumbent;
import org.osgi.service.component.annotations.Component;

/**
 * The best point of a lattice: all of it, or its lines through the best point so far until none
 * improves.
 */
@Component
@Algorithm(
    name = "grid",
    summary = "The best point of a lattice",
    advice = "For up to three variables; only as exact as its spacing")
public record GridSearch(
    @Option(
            value =
                "The points along each side; without it, as many as make about a million in all",
            min = 2)
        Optional<Integer> points,
    @Option("Search one coordinate at a time, not the whole lattice") boolean byCoordinate)
    implements Minimizer {
  private static final double MOST_POINTS = 1e10;

  /** With the defaults. */
  public GridSearch() {
    this(Optional.empty(), false);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    BoxSpace box = new BoxSpace(problem).closed();
    int n = box.dimension();
    int side =
        points.orElse(
            byCoordinate
                ? 10_001
                : 1 + 2 * (int) Math.max(1, Math.round(Math.pow(1e6, 1.0 / n) / 2)));
    Incumbent<double[]> tally = box.tally(run);
    if (byCoordinate) {
      double before = Double.NaN;
      for (tally.of(problem.start()); !(tally.least() >= before); tally.mark()) {
        before = tally.least();
        for (int k = 0; k < n * side; k++) {
          double[] x = tally.best().clone();
          x[k / side] = box.at(k / side, (k % side) / (side - 1.0));
          tally.of(x);
        }
      }
    } else if (Math.pow(side, n) > MOST_POINTS) {
      throw new InputException(
          "The lattice has "
              + side
              + "^"
              + n
              + " points, and the limit is 1e10. Lower --points, or add --by-coordinate.");
    }
    for (long k = byCoordinate ? 0 : Math.round(Math.pow(side, n)); k > 0; k--) {
      double[] x = new double[n];
      long digits = k - 1;
      for (int i = 0; i < n; i++, digits /= side) {
        x[i] = box.at(i, (digits % side) / (side - 1.0));
      }
      tally.of(x);
    }
    return box.answer(tally.found());
  }
}
