package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aleator.api.Arguments;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every built-in algorithm passes its kind's checks, on real Felix. */
class ConformanceIT {
  private static Platform platform;

  @BeforeAll
  static void start() {
    platform = Aleator.start();
  }

  @AfterAll
  static void stop() {
    platform.close();
  }

  static List<String> kinds() {
    return platform.run(run -> run.names(Conformance.class)).answer();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void builtInAlgorithmsConform(String kind) {
    Result<?> result = platform.call("algo:check", Arguments.of("kind", kind));
    assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.OK);
  }

  @Test
  void aWrongEstimatorFails() {
    MeanEstimator tooSure =
        (simulation, n, run) ->
            new MeanEstimate(simulation.simulate(run.stream()), 1e-3, null, n, Verdict.OK);
    try (var registration = platform.register(MeanEstimator.class, "too-sure", tooSure)) {
      Result<?> result =
          platform.call(
              "algo:check", Arguments.of("kind", "mean-estimator").and("name", "too-sure"));
      assertThat(registration).isNotNull();
      assertThat(result.status()).isEqualTo(Status.FAILED);
      assertThat(result.warnings())
          .hasSize(4)
          .anyMatch(warning -> warning.contains("covers in only"))
          .anyMatch(warning -> warning.contains("not within"))
          .anyMatch(warning -> warning.contains("did not stop"));
    }
  }
}
