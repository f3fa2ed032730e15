package org.aleator.optimize.global;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.Progress;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.result.Verdict;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Order;
import org.aleator.optimize.search.Incumbent;

/**
 * A problem's variables as a search space. A move's size is spread over many scales, so that one
 * space both explores and refines.
 */
record BoxSpace(MinimizationProblem problem) implements SearchSpace<double[]> {
  private static final double DECADES = 6;

  BoxSpace {
    if (!problem.constraints().isEmpty()) {
      throw new InputException(
          "This method takes bounds, but no other constraints. Use augmented-lagrangian.");
    }
  }

  /** Refuses a problem without finite bounds. */
  BoxSpace closed() {
    if (!IntStream.range(0, dimension()).allMatch(this::isClosed)) {
      throw new InputException(
          "This method needs a finite --lower and --upper for every variable.");
    }
    return this;
  }

  private boolean isClosed(int i) {
    return Double.isFinite(problem.upper()[i] - problem.lower()[i]);
  }

  private double width(int i) {
    return isClosed(i)
        ? problem.upper()[i] - problem.lower()[i]
        : 2 * (1 + Math.abs(problem.start()[i]));
  }

  /** The point a share of the way along a closed side. */
  double at(int i, double share) {
    return Order.between(problem.lower()[i], problem.upper()[i], share);
  }

  private double inside(int i, double x) {
    return Math.max(problem.lower()[i], Math.min(problem.upper()[i], x));
  }

  @Override
  public int dimension() {
    return problem.start().length;
  }

  @Override
  public double[] random(RandomStream stream) {
    return IntStream.range(0, dimension())
        .mapToDouble(
            i ->
                isClosed(i)
                    ? at(i, stream.uniform())
                    : inside(i, problem.start()[i] + width(i) * stream.normal()))
        .toArray();
  }

  @Override
  public double[] neighbor(double[] state, RandomStream stream) {
    double u = stream.uniform();
    double scale = 0.3 * Math.pow(10, -DECADES * u * u);
    int only = stream.index(2) == 0 ? stream.index(dimension()) : -1;
    double[] next = state.clone();
    for (int i = 0; i < next.length; i++) {
      next[i] =
          only < 0 || only == i ? inside(i, next[i] + scale * width(i) * stream.normal()) : next[i];
    }
    return next;
  }

  /**
   * Half the time each coordinate comes from either parent; else the child lies on the line through
   * them.
   */
  @Override
  public double[] cross(double[] mother, double[] father, RandomStream stream) {
    double share = stream.index(2) == 0 ? Double.NaN : 2 * stream.uniform() - 0.5;
    return IntStream.range(0, dimension())
        .mapToDouble(
            i ->
                inside(
                    i,
                    mother[i]
                        + (Double.isNaN(share) ? stream.index(2) : share)
                            * (father[i] - mother[i])))
        .toArray();
  }

  Incumbent<double[]> tally(Run run) {
    return new Incumbent<>(problem.objective()::value, run);
  }

  /** Without bounds, a search that is still going downhill at its end has found no minimum. */
  Minimum answer(Searcher.Found<double[]> found) {
    double[] x = found.state();
    double[] beyond =
        IntStream.range(0, x.length)
            .mapToDouble(
                i -> isClosed(i) ? x[i] : inside(i, x[i] + 0.5 * (x[i] - problem.start()[i])))
            .toArray();
    boolean falling =
        problem.objective().value(beyond) < found.cost() - 1e-6 * Math.abs(found.cost());
    Verdict verdict =
        falling
            ? Verdict.notConverged(
                "The objective was still improving when the search ended, and may be unbounded. Give --lower and --upper.")
            : found.verdict();
    return new Minimum(
        x,
        found.cost(),
        Minimum.Sort.UNKNOWN,
        new double[0],
        new Progress(
            found.trace().length - 1,
            found.evaluations(),
            Arrays.stream(found.trace()).mapToObj(f -> new double[] {f}).toList()),
        verdict);
  }
}
