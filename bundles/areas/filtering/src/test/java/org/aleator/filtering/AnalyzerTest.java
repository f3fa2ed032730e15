package org.aleator.filtering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSmoother;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.filtering.StateSpaceCompiler;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/**
 * A random walk with unit noises and the first state N(0, 1), by the Kalman recursions in
 * fractions.
 */
class AnalyzerTest {
  private static final StateSpaceAnalyzer.Bands BANDS = new StateSpaceAnalyzer.Bands(0.95);
  private static final Series SERIES = Series.of(2, 6);

  private static StateSpaceModel walk(String observe, Run run) {
    return run.use(StateSpaceCompiler.class)
        .compile(
            List.of("x ~ normal(0, 1)"),
            List.of("x ~ normal(x_prev, 1)"),
            List.of(observe),
            Scope.empty(),
            run);
  }

  @Test
  void filtersSmoothsAndForecasts() {
    List<StateSpaceAnalyzer.Track> tracks =
        Testbed.run(
                run -> {
                  StateSpaceModel model = walk("y ~ normal(x, 1)", run);
                  StateSpaceAnalyzer analyzer = run.use(StateSpaceAnalyzer.class);
                  StateFilter kalman = run.use(StateFilter.class, "kalman");
                  return List.of(
                      analyzer.filter(model, SERIES, kalman, BANDS, run).states().get("x"),
                      analyzer
                          .smooth(model, SERIES, run.use(StateSmoother.class, "rts"), BANDS, run)
                          .states()
                          .get("x"),
                      analyzer
                          .forecast(
                              model, SERIES, Matrix.wrap(1, 0, new double[0]), kalman, BANDS, run)
                          .observations()
                          .get("y"));
                })
            .answer();
    assertThat(tracks.get(0).mean()).containsExactly(new double[] {1, 4}, within(1e-12));
    assertThat(tracks.get(1).mean()).containsExactly(new double[] {2, 4}, within(1e-12));
    assertThat(tracks.get(2).upper()[0])
        .isCloseTo(4 + 1.959963984540054 * Math.sqrt(2.6), within(1e-12));
  }

  /**
   * If the state is not observed, the estimate is the mean of the data, with the error 1 / sqrt(n).
   */
  @Test
  void estimatesAConstant() {
    StateSpaceFitter.Fit fit =
        Testbed.run(
                run ->
                    run.use(StateSpaceAnalyzer.class)
                        .fit(
                            StateSpaceAnalyzer.Estimation.of(
                                walk("y ~ normal(m + 0 * x, 1)", run),
                                SERIES,
                                Point.of(List.of("m"), 1)),
                            run.use(StateFilter.class, "kalman"),
                            run.use(StateSpaceFitter.class),
                            run))
            .answer();
    assertThat(fit.estimate().get("m")).isCloseTo(4, within(1e-4));
    assertThat(fit.se().get("m").orElseThrow()).isCloseTo(Math.sqrt(0.5), within(1e-4));
  }

  @Test
  void aForecastNumbersItsRowsOnFromTheData() {
    Result<?> forecast =
        Testbed.call(
            "filtering:predict --initial 'x ~ normal(0, 1)' --transition 'x ~ normal(x_prev, 1)' --observe 'y ~ normal(x, 1)' --steps 2 --data",
            Table.of(Column.of("y", 2, 6)));
    assertThat(forecast.table("rows").column("row").numbers()).containsExactly(3, 4);
    assertThat(forecast.table("rows").column("y_sd").numbers())
        .containsExactly(new double[] {Math.sqrt(2.6), Math.sqrt(3.6)}, within(1e-12));
  }
}
