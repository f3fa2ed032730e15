package org.aleator.filtering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceCompiler;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.model.Scope;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.kernels.Moments;
import org.aleator.testing.Testbed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OnlineTest {
  private static final double[] Y = FilterTest.WAVE.column("y").numbers();

  private static StateSpaceModel level(String drift, Run run) {
    return run.use(StateSpaceCompiler.class)
        .compile(
            List.of("x ~ normal(0, 2)"),
            List.of("x ~ normal(x_prev" + drift + ", 1)"),
            List.of("y ~ normal(x, 1.5)"),
            Scope.empty(),
            run);
  }

  /** Each case has a false-alarm rate of about 1e-4. */
  @ParameterizedTest
  @ValueSource(strings = {"particle", "guided", "auxiliary", "rejection", "resample-move"})
  void theLikelihoodIsUnbiased(String method) {
    int repeats = 200;
    double[] ratios =
        Testbed.run(
                run -> {
                  StateSpaceModel model = level("", run);
                  StateFilter filter =
                      run.use(StateFilter.class, method, Arguments.of("particles", 60));
                  return IntStream.range(0, repeats)
                      .mapToDouble(
                          i -> {
                            OnlineFilter online = filter.start(model, run);
                            Arrays.stream(Y).forEach(y -> online.step(new double[] {y}));
                            return Math.exp(online.loglik() - FilterTest.LOGLIK);
                          })
                      .toArray();
                })
            .answer();
    Moments moments = Moments.of(ratios, repeats);
    assertThat(Moments.mean(ratios, repeats))
        .isCloseTo(1, within(4 * Math.sqrt(moments.variance() / repeats)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "square-root",
        "information",
        "unscented",
        "grid",
        "particle",
        "guided",
        "auxiliary",
        "rejection",
        "resample-move"
      })
  void aHostResumesInAnotherJobWithTheSameBits(String method) {
    String saved;
    String end;
    try (Platform.Lease lease = Testbed.platform().open(Settings.defaults())) {
      OnlineFilter filter = start(method, lease.run());
      filter.step(new double[] {1}, 0);
      steer(filter);
      saved = filter.save();
      end = steer(filter);
    }
    try (Platform.Lease lease = Testbed.platform().open(Settings.defaults())) {
      OnlineFilter filter = start(method, lease.run());
      assertThatThrownBy(() -> filter.restore(saved.substring(0, saved.length() - 2)))
          .hasMessageContaining("damaged");
      assertThatThrownBy(() -> start("kalman", lease.run()).restore(saved))
          .hasMessageContaining("same method");
      filter.restore(saved);
      assertThat(steer(filter)).startsWith("1 ").isEqualTo(end);
    }
  }

  private static OnlineFilter start(String method, Run run) {
    boolean exact =
        Set.of("kalman", "square-root", "information", "unscented", "grid").contains(method);
    return run.use(
            StateFilter.class, method, exact ? Arguments.none() : Arguments.of("particles", 4200))
        .start(level(" + u", run), run);
  }

  /** Feeds each estimate back as the next input. */
  private static String steer(OnlineFilter filter) {
    Arrays.stream(Y, 0, 6)
        .forEach(y -> filter.step(new double[] {y}, -0.5 * filter.state().mean()[0]));
    return filter.save();
  }
}
