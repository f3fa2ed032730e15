package org.aleator.integrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default integrator on families of integrands with closed forms, at seeded places. */
class TrustTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  private record Case(UnivariateFunction f, double lower, double upper, double exact) {}

  /** A member of a family, for a place c in (0.05, 0.95) and a share v in (0, 1). */
  private static Case of(String family, double c, double v) {
    double power = 1 - 0.95 * v;
    double width = Math.pow(10, -2 - 2 * v);
    double far = Math.pow(10, 1 + 4 * c);
    double gap = Math.pow(10, -14 * c);
    return switch (family) {
      case "jump" -> new Case(x -> x > c ? x : 0, 0, 1, (1 - c * c) / 2);
      case "kink" -> new Case(x -> Math.abs(x - c), 0, 1, 0.5 - c + c * c);
      case "log" ->
          new Case(
              x -> Math.log(Math.abs(x - c)),
              0,
              1,
              c * Math.log(c) + (1 - c) * Math.log(1 - c) - 1);
      case "pole at 0" ->
          new Case(x -> Math.pow(x, power - 1) * Math.log(x), 0, 1, -1 / (power * power));
      case "pole at c" ->
          new Case(x -> Math.pow(c - x, power - 1), 0, c, Math.pow(c, power) / power);
      case "pole under 0", "pole over 1" ->
          new Case(
              x -> Math.pow((family.endsWith("0") ? x : 1 - x) + gap, power - 1),
              0,
              1,
              (Math.pow(1 + gap, power) - Math.pow(gap, power)) / power);
      case "spike" ->
          new Case(
              x -> 1 + 1 / (Math.pow(width, 2) + Math.pow((x - c) / width, 2)),
              0,
              1,
              1 + Math.atan(c / width / width) + Math.atan((1 - c) / width / width));
      case "lone peak" ->
          new Case(
              x -> Math.exp(-Math.pow((x / far - 1) / width / 10, 2)),
              -INFINITY,
              INFINITY,
              10 * ROOT_PI * far * width);
      case "second peak" ->
          new Case(
              x -> Math.exp(-x) + Math.exp(-Math.pow((x / far - 1) * 200, 2)),
              0,
              INFINITY,
              1 + ROOT_PI * far / 200);
      case "tail" -> new Case(x -> Math.pow(x, -1 - power), 1, INFINITY, 1 / power);
      default -> new Case(x -> Math.sin(10 * c * x) / x, 0, INFINITY, Math.PI / 2);
    };
  }

  private static IntegralValue integrate(Case given, Run run) {
    return run.use(Integrator.class).integrate(Integral.of(given.f, given.lower, given.upper), run);
  }

  private static void each(String family, BiConsumer<Case, IntegralValue> check) {
    Testbed.run(
        run -> {
          for (int i = 0; i < 200; i++) {
            Case given = of(family, 0.05 + 0.9 * run.stream().uniform(), run.stream().uniform());
            check.accept(given, integrate(given, run));
          }
          return family;
        });
  }

  /** An error is an estimate: at a kink about one in 400 is too small, by a small factor. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "jump",
        "kink",
        "log",
        "pole at 0",
        "pole at c",
        "pole under 0",
        "spike",
        "lone peak",
        "second peak",
        "tail",
        "waves"
      })
  void aFamilyIsRightAndWithinItsErrors(String family) {
    List<Double> ratios = new ArrayList<>();
    each(
        family,
        (given, found) -> {
          assertThat(found.verdict().isOk()).as("%s", found).isTrue();
          assertThat(found.value()).isCloseTo(given.exact, withinPercentage(1e-7));
          ratios.add(Math.abs(found.value() - given.exact) / found.error());
        });
    assertThat(ratios).hasSize(200).allMatch(ratio -> ratio < 10);
    assertThat(ratios.stream().filter(ratio -> ratio > 1))
        .hasSizeLessThan(family.equals("kink") ? 4 : 1);
  }

  /** Near 1 the numbers are too coarse to reach a pole that lies just outside the range. */
  @Test
  void aPoleJustOutsideIsNotTakenForOneAtTheEnd() {
    List<Boolean> valid = new ArrayList<>();
    each(
        "pole over 1",
        (given, found) -> {
          valid.add(found.verdict().isOk());
          if (found.verdict().isOk()) {
            assertThat(found.value()).isCloseTo(given.exact, within(found.error()));
          }
        });
    assertThat(valid.stream().filter(ok -> ok)).hasSizeGreaterThan(120);
  }

  /** The jump lies between a cut, at a quarter, and the nearest node. */
  @Test
  void aJumpBesideACutIsSeen() {
    Case given = new Case(x -> x > 0.25001 ? 1 : 0, 0, 1, 0.74999);
    assertThat(Testbed.run(run -> integrate(given, run)).answer().value())
        .isCloseTo(given.exact, within(1e-10));
  }

  @Test
  void withoutTheSurveyAFarPeakIsMissed() {
    String line = "integrate:quad --f exp(-x^2)+exp(-(x+800)^2) --lower -inf --upper inf --survey ";
    assertThat(Testbed.call(line + "true").number("value")).isCloseTo(2 * ROOT_PI, within(1e-10));
    assertThat(Testbed.call(line + "false").number("value")).isCloseTo(ROOT_PI, within(1e-10));
    assertThat(
            Testbed.call("integrate:quad --f exp(x) --lower 0 --upper 1 --survey false")
                .number("evaluations"))
        .isEqualTo(21);
  }
}
