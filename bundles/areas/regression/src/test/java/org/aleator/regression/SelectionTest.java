package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small tables on which the methods of selection disagree. */
class SelectionTest {
  private static final Table DROPPING =
      Table.of(
          Column.of("a", -3, -4, -1, -4, 2, 3),
          Column.of("b", 3, 2, 1, 2, 0, 2),
          Column.of("c", 1, -1, -3, -4, 3, 4),
          Column.of("y", -1, 3, 0, 2, 1, -4));

  private static Fields path(String options) {
    return Testbed.call(
            "regression:path --standardize false --formula " + options + " --data", DROPPING)
        .fields();
  }

  /** scikit-learn: lars_path on the centred table, by the methods lasso and lar. */
  @Test
  void onlyTheLassoDropsAColumn() {
    assertThat(path("y~.").get("actions")).isEqualTo(List.of("+a", "+c", "+b", "-c", "+c"));
    assertThat(path("y~.").numbers("path", "lambda"))
        .containsExactly(
            new double[] {
              4.305555555556, 3.569182389937, 0.932731221005, 0.649659863946, 0.252073906486, 0
            },
            within(1e-11));
    assertThat(path("y~. --method lars").numbers("path", "lambda"))
        .containsExactly(
            new double[] {4.305555555556, 3.569182389937, 0.932731221005, 0}, within(1e-11));
  }

  @Test
  void aCopyOfAColumnChangesNoPath() {
    assertThat(path("y~a+b+c+I(a+0)").numbers("fitted"))
        .containsExactly(path("y~.").numbers("fitted"), within(1e-10));
  }

  /**
   * Column a lowers the sum of squares most, though b has the greater slope. Its own slope is
   * -155/281.
   */
  @Test
  void fixedStepsEndWhenAnotherWouldNotHelp() {
    Fields first = path("y~. --method stagewise --step 0.1 --steps 1");
    assertThat(first.get("actions")).isEqualTo(List.of("+a"));
    assertThat(first.get("warnings").toString()).contains("short of least squares");
    assertThat(path("y~a --method stagewise --step 0.1").number("estimate", "a"))
        .isCloseTo(-0.6, within(1e-14));
    assertThat(path("y~a --method stagewise --step 0.25").number("estimate", "a"))
        .isCloseTo(-0.5, within(1e-14));
  }

  /** R: deviance(lm()) over all pairs, and over each method's steps. */
  @ParameterizedTest
  @CsvSource({
    "exhaustive, b, c, 18.1079742447",
    "forward, a, b, 23.9543128947",
    "backward, b, d, 19.2047712828"
  })
  void eachMethodFindsItsOwnPair(String method, String first, String second, double rss) {
    Table table =
        Table.of(
            Column.of("a", -3, 2, -3, 4, -2, -2, 2, 3),
            Column.of("b", -2, 3, 4, -2, -2, -2, 2, -3),
            Column.of("c", 2, -1, 3, 1, -1, 3, -4, 1),
            Column.of("d", -3, 3, -3, -4, 1, -2, 4, -1),
            Column.of("y", -3, -2, 4, -1, 0, 0, -3, -3));
    Fields fit =
        Testbed.call(
                "regression:subset --formula y~. --size 2 --method " + method + " --data", table)
            .fields();
    assertThat(fit.get("selected")).isEqualTo(List.of(first, second));
    assertThat(fit.number("rss")).isCloseTo(rss, within(1e-9));
  }

  @Test
  void aSearchTakesAnyCombinatorialMethod() {
    assertThat(
            Testbed.call(
                    "regression:subset --formula y~. --method search --with search=genetic --data",
                    DROPPING)
                .provenance()
                .algorithms())
        .anyMatch(used -> used.name().equals("genetic"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"group --groups [1,1,2]", "adaptive", "scad", "bridge"})
  void aPathBeginsWhereTheFirstColumnEnters(String penalty) {
    String line = "regression:penalized --formula y~. --penalty " + penalty;
    double top =
        Testbed.call(line + " --select aic --points 2 --data", DROPPING)
            .number("path", "lambda", 0);
    assertThat(Testbed.call(line + " --lambda " + top + " --data", DROPPING).number("nonzero"))
        .isZero();
    assertThat(
            Testbed.call(line + " --lambda " + 0.999 * top + " --data", DROPPING).number("nonzero"))
        .isPositive();
  }

  /**
   * Ridge on three copies of X is ridge on X with a third of the penalty, and that form is not
   * wide.
   */
  @Test
  void aWideRidgeHasTheDegreesOfFreedomOfItsTallForm() {
    String line =
        "regression:penalized --penalty ridge --select gcv --tolerance 1e-18 --formula y~a+b+c";
    Fields tall = Testbed.call(line + " --lambdas 0.5 --data", DROPPING).fields();
    Fields wide =
        Testbed.call(
                line + "+I(-a)+I(-b)+I(-c)+I(2*a)+I(2*b)+I(2*c) --lambdas 1.5 --data", DROPPING)
            .fields();
    assertThat(wide.number("df")).isCloseTo(tall.number("df"), within(1e-10));
    assertThat(wide.number("path", "criterion", 0))
        .isCloseTo(tall.number("path", "criterion", 0), within(1e-7));
    assertThat(wide.number("violation")).isLessThan(1e-8);
  }

  @ParameterizedTest
  @CsvSource({
    "I(a>0)~a --family binomial --lambda 0, UNDEFINED",
    "I(a>0)~a+b --family binomial --lambda 0.05 --penalty mcp, UNDEFINED",
    "I(a>0)~a --family binomial --lambda 0.05 --penalty scad, UNDEFINED",
    "I(0*a)~a --family poisson --lambda 0.1, UNDEFINED",
    "I(a>0)~a --family binomial --lambda 1e-5, OK",
    "I(a>0)~a --family binomial --lambda 1e-5 --penalty mnet, OK",
    "I(a>0)~a --family binomial --select aic --penalty mcp, OK"
  })
  void separatedResponsesNeedAPenaltyThatKeepsGrowing(String model, Status status) {
    Result<?> result =
        Testbed.call("regression:penalized --formula " + model + " --data", DROPPING);
    assertThat(result.status()).as("%s", result).isEqualTo(status);
  }
}
