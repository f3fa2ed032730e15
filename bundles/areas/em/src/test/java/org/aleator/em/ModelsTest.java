package org.aleator.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.em.driver.EmDriver;
import org.aleator.em.methods.ClassicalEm;
import org.aleator.em.mixture.BaumWelch;
import org.aleator.em.mixture.BlockedData;
import org.aleator.em.mixture.ScalarComponents;
import org.aleator.em.mixture.ScalarEmission;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The maxima are those of scipy.optimize.minimize(method="BFGS") on each likelihood, written out
 * directly.
 */
class ModelsTest {
  private static final Table DATA =
      Table.of(
          column("y", ModelsTest::y),
          column("z", ModelsTest::z),
          column("c", i -> Math.floor(y(i) * y(i) / 8)),
          column("cube", i -> Math.pow(y(i), 3) + 1),
          column("upper", i -> y(i) + z(i)),
          column("floored", i -> Math.max(3, y(i))),
          column("clipped", i -> Math.min(9, Math.max(3, y(i)))),
          column("under", i -> y(i) < 3 ? 1 : 0),
          column("over", i -> y(i) > 9 ? 1 : 0));

  private static double y(int i) {
    return i * 37 % 23 / 5.0 + (i / 6 % 2 == 1 ? 6 + i % 3 : 0);
  }

  private static double z(int i) {
    return i * 11 % 17 / 4.0 * (1 + i / 6 % 2) + 0.3 * y(i);
  }

  private static Column column(String name, IntToDoubleFunction f) {
    return Column.of(name, IntStream.range(0, 48).mapToDouble(f).toArray());
  }

  private static Result<?> em(String line, Table data) {
    return Testbed.call("em:" + line + " --seed 1 --data", data);
  }

  private static Table x(double... values) {
    return Table.of(Column.of("x", values));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mixture --k 2 --columns y,z | -210.456282 | louis",
        "mixture --k 2 --columns y,z --covariance tied | -217.943210 | louis",
        "mixture --k 2 --columns y,z --covariance diagonal | -215.347965 | louis",
        "mixture --k 2 --columns y,z --covariance tied-diagonal | -218.186482 | louis",
        "mixture --k 2 --columns y,z --covariance spherical | -217.300211 | louis",
        "mixture --k 2 --columns y,z --covariance tied-spherical | -219.977032 | louis",
        "mixture --k 2 --columns y,z --covariance proportional | -214.990261 | louis",
        "mixture --k 2 --columns c --family poisson --method squarem | -118.789413 | louis",
        "mixture --k 2 --columns c --family binomial --trials 25 | -122.948442 | louis",
        "mixture --k 2 --columns cube --family exponential | -313.856801 | louis",
        "hmm --columns y | -105.178141 | oakes",
        "hmm --columns c --family poisson | -105.270030 | oakes",
        "hmm --columns y,z | -197.115323 | oakes",
        "zero-inflated --columns c | -145.149221 | louis",
        "zero-inflated --columns c --family geometric | -127.403945 | louis",
        "zero-inflated --columns c --family binomial --trials 25 | -162.259118 | louis",
        "censored --columns floored --left under | -107.101836 | louis",
        "censored --columns floored --left under --family exponential | -113.743532 | louis",
        "censored --columns clipped --left under --right over | -89.622468 | louis",
        "censored --columns clipped --left under --right over --method ecm | -89.622468 | louis",
        "mixture --k 2 --columns c --family poisson --method ecm | -118.789413 | louis",
        "zero-inflated --columns c --family negative-binomial | -126.160293 | louis",
        "censored --columns y,upper | -79.418078 | louis",
        "censored --columns y,upper --family exponential | -82.876513 | louis"
      })
  void reachesTheMaximumAndItsErrorsAgree(String line, double loglik, String way) {
    Result<?> fit = em(line + " --se numerical", DATA);
    assertThat(fit.number("loglik")).isCloseTo(loglik, within(2e-6));
    double[] expected = fit.fields().get("vcov") == null ? new double[0] : errors(fit);
    assertThat(expected).isNotEmpty();
    for (String other : List.of(way, "oakes", "supplemented")) {
      assertThat(errors(em(line + " --se " + other, DATA)))
          .as(other)
          .containsExactly(expected, within(2e-3));
    }
  }

  private static double[] errors(Result<?> fit) {
    return ((Fields) fit.fields().get("se"))
        .asMap().values().stream()
            .filter(Objects::nonNull)
            .mapToDouble(v -> Math.log((Double) v))
            .toArray();
  }

  @Test
  void choosesByBicAndKeepsWhatIsFixed() {
    assertThat(
            em("mixture --columns y --k 1,2,3 --covariance full --covariance tied", DATA)
                .number("k"))
        .isEqualTo(2);
    Result<?> fit =
        em("mixture --weights [0.3,0.7] --means [100,0]", x(-1, 1, 98, Double.NaN, 102));
    assertThat(List.of(fit.number("rows"), fit.number("omitted"))).containsExactly(4.0, 1.0);
    assertThat(fit.fields().numbers("weights")).containsExactly(0.3, 0.7);
    assertThat(fit.fields().numbers("estimate")).containsExactly(new double[] {4, 1}, within(1e-9));
  }

  /** Each point lies one standard deviation from its mean, and three parameters are free. */
  @Test
  void keepsFixedDeviations() {
    Result<?> fit = em("mixture --sds [1,2]", x(-1, 1, 98, 102));
    double loglik = 4 * Math.log(0.5) - 2 * Math.log(2 * Math.PI) - 2 * Math.log(2) - 2;
    assertThat(fit.number("bic")).isCloseTo(3 * Math.log(4) - 2 * loglik, within(1e-9));
  }

  /** The first density is 2 (1 - x), the second 2 x. */
  @Test
  void weighsBernsteinDensities() {
    assertThat(em("mixture --family bernstein --k 2", x(0, 1, 1, 1)).number("weights", 0))
        .isCloseTo(0.25, within(1e-9));
  }

  @Test
  void decodesSymbolsInSeveralSequences() {
    Table data =
        Table.of(
            Column.ofText("s", "a", "b", "a", "b", "b", "a", "b", "a"),
            Column.of("id", 1, 1, 1, 1, 2, 2, 2, 2));
    Result<?> fit = em("hmm --family categorical --sequence id", data);
    assertThat(fit.number("loglik")).isCloseTo(2 * Math.log(0.5), within(1e-6));
    assertThat(fit.fields().numbers("path")).containsExactly(2, 1, 2, 1, 1, 2, 1, 2);
  }

  @Test
  void predictsAndSimulates() {
    Result<?> fit = em("mixture --k 2", x(-1, 1, 98, 102));
    Result<?> found = Testbed.call("em:predict --fit", fit, "--newdata", x(100, Double.NaN));
    assertThat(found.number("estimate", 0)).isEqualTo(2);
    assertThat(found.number("density", 0)).isCloseTo(0.25 / Math.sqrt(2 * Math.PI), within(1e-9));
    assertThat(found.fields().get("estimate", 1)).isNull();
    // Four standard errors of the mean.
    assertThat(
            Arrays.stream(
                    Testbed.call("em:simulate --n 10000 --seed 1 --fit", fit)
                        .fields()
                        .numbers("values", "x"))
                .average()
                .orElseThrow())
        .isCloseTo(50, within(2.0));
  }

  @Test
  void ranksPlayers() {
    assertThat(
            Testbed.call("em:bradley-terry --matrix [[0,7,8],[3,0,6],[2,4,0]]")
                .fields()
                .numbers("estimate"))
        .containsExactly(new double[] {-0.889672, -1.332038}, within(1e-6));
    assertThat(Testbed.call("em:bradley-terry --matrix [[0,7],[3,0]] --se oakes").number("se", "2"))
        .isCloseTo(1 / Math.sqrt(2.1), within(1e-4));
    assertThat(
            Testbed.call("em:bradley-terry --matrix [[0,7,8],[0,0,6],[0,4,0]]").warnings().get(0))
        .contains("1 never lost");
  }

  @Test
  void reportsDegenerateData() {
    Result<?> fit = em("mixture --k 2", x(1, 2, 3, 4, 50, 50, 50));
    assertThat(fit.warnings().toString()).contains("collapsed");
    assertThat(fit.fields().toString()).doesNotContain("NaN");
    assertThat(em("mixture --means [0,1e6]", x(1, 2, 3)).warnings().toString()).contains("empty");
    assertThatThrownBy(() -> em("mixture --k 3", x(1, 2, 2))).hasMessageContaining("distinct");
    assertThatThrownBy(() -> em("mixture --k 1", x(2, 2, 2))).hasMessageContaining("constant");
    assertThat(em("zero-inflated", x(0, 0)).status()).isEqualTo(Status.UNDEFINED);
    assertThat(em("censored --right x", x(1, 1).with(Column.of("y", 3, 4))).status())
        .isEqualTo(Status.UNDEFINED);
  }

  @Test
  void reportsAStateNeverVisited() {
    BlockedData counts = BlockedData.of(new double[] {1, 2, 3});
    BaumWelch model =
        new BaumWelch(
            counts,
            counts.blocks(),
            new ScalarComponents(2, ScalarEmission.Shape.POISSON, 0, 2, Optional.empty()));
    EmDriver.Climb climb =
        Testbed.run(
                run ->
                    new EmDriver(new ClassicalEm(), EmDriver.Criterion.LIKELIHOOD, 1e-10, 100)
                        .climb(model, new double[] {0.5, 0.5, 0.5, 1, 1e6}, run))
            .answer();
    assertThat(climb.troubles().toString()).contains("never visited");
    assertThat(climb.theta()).containsExactly(new double[] {1, 1, 0.5, 2, 1e6}, within(1e-12));
  }

  @Test
  void hasTheSameBitsOnAnyThreads() {
    Table big = x(IntStream.range(0, 9000).mapToDouble(ModelsTest::y).toArray());
    assertThat(em("mixture --k 2 --threads 1", big).number("loglik"))
        .isEqualTo(em("mixture --k 2 --threads 2", big).number("loglik"));
  }
}
