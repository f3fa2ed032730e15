package org.aleator.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** The race of several starts. */
class StartsTest {
  /**
   * Start k takes 150 steps, and the higher k the likelier. Start 3 is degenerate throughout, and
   * start 2 becomes so after its trial. Start 4, the least likely, breaks down at once.
   */
  private static final class Lanes implements LatentModel {
    @Override
    public List<String> names() {
      return List.of("lane", "steps");
    }

    @Override
    public double[] start(int attempt, Run run) {
      return new double[] {attempt, 0};
    }

    @Override
    public Expectation expect(double[] t, Run run) {
      return Expectation.of(
          t[0] == 4 ? -1 - t[1] : t[0] + t[1] / 1000,
          () -> new double[] {t[0], Math.min(150, t[1] + 1)},
          u -> 0);
    }

    @Override
    public List<String> troubles(double[] t, Run run) {
      return t[0] == 3 || (t[0] == 2 && t[1] > 120) ? List.of("Degenerate.") : List.of();
    }
  }

  @Test
  void theLikeliestThatStaysSoundWins() {
    Result<?> fit = Testbed.call("em:run --starts 5 --model", new Lanes());
    assertThat(fit.fields().numbers("estimate")).containsExactly(1, 150);
    assertThat(fit.warnings()).singleElement().asString().startsWith("2 of 5 starts");
    assertThat(Testbed.call("em:run --starts 2 --model", new Lanes()).warnings()).isEmpty();
  }

  @Test
  void theTrialCountsAmongTheIterations() {
    Result<?> fit = Testbed.call("em:run --starts 2 --max-iterations 130 --model", new Lanes());
    assertThat(fit.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(fit.fields().numbers("estimate")).containsExactly(1, 130);
  }

  @Test
  void aModelWithItsOwnDataTakesNoOther() {
    assertThatThrownBy(
            () ->
                Testbed.call("em:run --model", new Lanes(), "--data", Table.of(Column.of("x", 1))))
        .hasMessageContaining("Leave out --data");
  }
}
