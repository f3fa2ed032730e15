package org.aleator.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.mixed.MixedFit;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.References;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against lme4 and lmerTest, and at the edges. */
class MixedTest {
  private static final Table PLOTS = (Table) References.call("data:read @plots").answer();

  static Stream<String> references() throws IOException {
    return References.lines("reference.txt");
  }

  @ParameterizedTest
  @MethodSource("references")
  void agreesWithR(String line) {
    References.check(line);
  }

  private static Result<?> mixed(Table data, String formula, Object... more) {
    return Testbed.call(
        "regression:mixed --formula '" + formula + "' --data",
        Stream.concat(Stream.of(data), Stream.of(more)).toArray());
  }

  /** Five pairs about their means, with the mean square 2 within them. */
  private static Table pairs(double spread) {
    return Table.of(
        Column.of("g", 1, 1, 2, 2, 3, 3, 4, 4, 5, 5),
        Column.of(
            "y",
            IntStream.range(0, 10)
                .mapToDouble(i -> spread * Math.floor(i / 2.0) + (i % 2 == 0 ? -1 : 1))
                .toArray()));
  }

  /** The mean square between is 5 spread^2, and the variance is its excess over 2, halved. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.64, 0.7, 1, 30, 1e4})
  void aBalancedLayoutHasTheVariancesOfItsAnova(double spread) {
    Result<?> result = mixed(pairs(spread), "y ~ (1 | g)");
    MixedFit fit = (MixedFit) result.answer();
    double sd = Math.sqrt(Math.max(0, 5 * spread * spread - 2) / 2);
    assertThat(fit.group("g").sd().values()[0]).isCloseTo(sd, within(1e-3 * sd));
    assertThat(fit.singular())
        .isEqualTo(sd == 0)
        .isEqualTo(result.warnings().stream().anyMatch(text -> text.contains("boundary")));
    assertThat(fit.coefficients().table().column("df").numbers()[0])
        .isCloseTo(sd == 0 ? 9 : 4, within(0.02));
  }

  @Test
  void aSavedFitPredictsSeenAndUnseenGroups() {
    Result<?> result = mixed(PLOTS, "height ~ week + (week | field:plot)");
    MixedFit fit = (MixedFit) result.answer();
    FittedModel saved = Testbed.run(run -> FittedModel.read(result.fields(), run)).answer();
    assertThat(saved.predict(Map.of("week", 2, "field", "north", "plot", "p01")))
        .isCloseTo(fit.values().fitted()[2], within(1e-10));
    assertThat(saved.predict(Map.of("week", 0, "field", "north", "plot", "new")))
        .isEqualTo(fit.coefficients().estimates().get("(Intercept)"));
    assertThat(
            Testbed.call("regression:predict --fit", result, "--newdata", PLOTS)
                .fields()
                .numbers("estimate"))
        .containsExactly(fit.values().fitted(), within(1e-10));
  }

  /** R's anova of the two lmer fits. */
  @Test
  void fixedEffectsCompareOnlyByLikelihood() {
    String small = "height ~ week + (1 | plot)";
    String large = "height ~ week * feed + (1 | plot)";
    assertThat(
            Testbed.call(
                    "regression:compare",
                    mixed(PLOTS, small, "--criterion", "ml"),
                    mixed(PLOTS, large, "--criterion", "ml"))
                .fields()
                .number("columns", "p_value", 1))
        .isCloseTo(1.47893637e-05, withinPercentage(1e-3));
    assertThatThrownBy(
            () -> Testbed.call("regression:compare", mixed(PLOTS, small), mixed(PLOTS, large)))
        .hasMessageContaining("--criterion ml");
  }

  @Test
  void anExactFitIsUndefined() {
    Table constant = pairs(1).with(Column.of("y", 3, 3, 1, 1, 4, 4, 9, 9, 2, 2));
    assertThat(mixed(constant, "y ~ (1 | g)").status()).isEqualTo(Status.UNDEFINED);
    assertThat(mixed(PLOTS, "week ~ I(2 * week) + (1 | plot)").status())
        .isEqualTo(Status.UNDEFINED);
  }

  @Test
  void separationIsUndefined() {
    assertThat(mixed(PLOTS, "I(week > 2) ~ week + (1 | plot)", "--family", "binomial").status())
        .isEqualTo(Status.UNDEFINED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "height ~ week ; no random term",
        "height ~ week + 1 | plot ; brackets of its own",
        "height ~ (1 | plto) ; plot",
        "height ~ (1 | plot:week) ; cannot be told",
        "height ~ (1 | plot) + (week | plot) ; repeat each other",
        "height ~ plot + (1 | plot) + (1 | judge) ; not both",
        "height ~ (1 | plot) + (1 | field:plot) ; same way",
        "feed ~ (1 | plot) ; binomial"
      })
  void badInputIsRefused(String formula, String message) {
    assertThatThrownBy(() -> mixed(PLOTS, formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
