package org.aleator.model.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.function.Point;
import org.aleator.api.model.ModeFinder;
import org.aleator.api.model.ProgramChecker;
import org.aleator.api.optimize.Minimizer;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** The kinds that analyse a program, called from Java on a normal posterior. */
class AnalysisKindsTest {
  private static final String PROGRAM = "parameters { real x; } model { x ~ normal(3, 2); }";

  @Test
  void theLaplaceApproximationOfANormalLawIsExact() {
    ModeFinder.Mode mode =
        Programs.with(
            PROGRAM,
            Map.of(),
            (model, run) ->
                run.use(ModeFinder.class)
                    .find(ModeFinder.Problem.of(model), run.use(Minimizer.class), run));
    assertThat(mode.estimates().column("upper").numbers()[0])
        .isCloseTo(3 + 2 * 1.959963984540054, within(1e-6));
    assertThat(mode.logEvidence()).isCloseTo(0, within(1e-9));
  }

  @Test
  void checksTheSlopeOfTheLogDensity() {
    ProgramChecker.Findings findings =
        Testbed.run(
                run ->
                    run.use(ProgramChecker.class)
                        .check(
                            PROGRAM, Optional.empty(), Optional.of(Point.of(List.of("x"), 1)), run))
            .answer();
    assertThat(findings.gradient().orElseThrow().gradient().get("x").differences())
        .isCloseTo(0.5, within(1e-8));
  }
}
