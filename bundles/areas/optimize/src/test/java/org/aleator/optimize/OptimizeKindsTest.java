package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.LikelihoodFit;
import org.aleator.api.optimize.LikelihoodFitter;
import org.aleator.api.optimize.LikelihoodInference;
import org.aleator.api.optimize.LikelihoodMaximizer;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.MultiStartMinimizer;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.optimize.SpaceFamily;
import org.aleator.api.optimize.TourFinder;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** The kinds from Java, and the commands' tables, against closed forms. */
class OptimizeKindsTest {
  /** The rate is one over the mean, and its error is the rate over the root of n. */
  @Test
  void anExponentialSample() {
    LikelihoodFit fit =
        Testbed.run(
                run -> {
                  LikelihoodFitter fitter = run.use(LikelihoodFitter.class);
                  return fitter.fit(
                      fitter.model("exponential", new double[] {1, 2, 4, 9}, run),
                      LikelihoodInference.wald(run.use(LikelihoodMaximizer.class)),
                      run);
                })
            .answer();
    assertThat(fit.estimate().values()[0]).isCloseTo(0.25, within(1e-8));
    assertThat(fit.se().values().iterator().next().orElseThrow()).isCloseTo(0.125, within(1e-7));
    assertThat(fit.loglik()).isCloseTo(4 * Math.log(0.25) - 4, within(1e-10));
  }

  @Test
  void aParameterMayBeCalledTermOrIteration() {
    Result<?> result =
        Testbed.call(
            "optimize:mle --loglik 'normal_lpdf(y | term, iteration)' --start term=0,iteration=1 --lower iteration=0 --data",
            Table.of(Column.of("y", 1, 3, 1, 3)));
    assertThat(result.tables().main()).isEqualTo("estimates");
    assertThat(result.table("estimates").column("se").numbers()[0]).isCloseTo(0.5, within(1e-6));
    assertThat(result.table("covariance").names()).containsExactly(".term", "term", "iteration");
    assertThat(result.table("trace").names())
        .containsExactly("term", "iteration", "loglik", ".iteration");
  }

  @Test
  void theShortestTourOfARectangleIsItsEdge() {
    Table corners = Table.of(Column.of("x", 0, 4, 0, 4), Column.of("y", 0, 3, 3, 0));
    TourFinder.Tour tour =
        Testbed.run(
                run ->
                    run.use(TourFinder.class)
                        .shortest(
                            corners,
                            run.use(SpaceFamily.class, "permutation"),
                            run.use(Searcher.class),
                            run))
            .answer();
    assertThat(tour.length()).isEqualTo(14);
    assertThat(tour.order()[2]).isEqualTo(2);
  }

  /** The slope is 12 x (x + 1) (x - 2), so the wells are -5 at -1 and -32 at 2. */
  @Test
  void moreStartsFindTheDeeperWell() {
    MinimizationProblem problem =
        MinimizationProblem.of(x -> x[0] * x[0] * ((3 * x[0] - 4) * x[0] - 12), -1.01)
            .within(new double[] {-2}, new double[] {3});
    Minimum best =
        Testbed.run(
                run ->
                    run.use(MultiStartMinimizer.class)
                        .minimize(problem, run.use(Minimizer.class), 30, run))
            .answer();
    assertThat(best.value()).isCloseTo(-32, within(1e-9));
  }
}
