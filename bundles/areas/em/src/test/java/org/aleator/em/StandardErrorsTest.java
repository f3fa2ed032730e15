package org.aleator.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Standard errors that do not exist, or cannot be had. */
class StandardErrorsTest {
  private static final String AT_REST = "em:run --start a=0,b=0 --m-step a=0 --m-step b=0 ";

  @Test
  void aParameterThatIsNotIdentifiedIsNamedAndHeld() {
    Result<?> fit = Testbed.call(AT_REST + "--loglik -2*a^2+0*b --se numerical");
    assertThat(fit.number("se", "a")).isCloseTo(0.5, within(1e-9));
    assertThat(fit.fields().get("se", "b")).isNull();
    assertThat(fit.warnings()).singleElement().asString().startsWith("No standard error for b:");
  }

  @Test
  void aRidgeHasNone() {
    Result<?> fit = Testbed.call(AT_REST + "--loglik -(a+b)^2 --se numerical");
    assertThat(fit.fields().get("se", "a")).isNull();
    assertThat(fit.warnings()).singleElement().asString().contains("not positive definite");
  }

  /** One iteration is enough only from the estimate itself. */
  @Test
  void refitsThatDoNotConvergeAreCounted() {
    String mean =
        "em:run --start m=32 --m-step m=mean(y) --loglik -(y-m)^2 --se bootstrap --replicates 2 --data";
    Table data = Table.of(Column.of("y", 1, 2, 4, 8, 16, 32, 64, 129));
    assertThat(Testbed.call(mean, data, "--max-iterations", 1).warnings())
        .singleElement()
        .asString()
        .startsWith("2 of 2 bootstrap fits");
    Result<?> fit = Testbed.call(mean, data);
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.number("se", "m")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"louis", "empirical", "bootstrap"})
  void aWayThatLacksItsInputIsRefused(String way) {
    assertThatThrownBy(() -> Testbed.call(AT_REST + "--q -a^2-b^2 --loglik -a^2-b^2 --se " + way))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--se " + way + " needs");
  }
}
