package org.aleator.rng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.rng.modern.Xoshiro256PlusPlus;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @Property(tries = 150, seed = "1")
  void numberTheoryGivesThePeriodThatCycleFindingDoes(
      @ForAll @IntRange(min = 2, max = 2000) int m,
      @ForAll @IntRange(max = 2000) int a,
      @ForAll @IntRange(max = 3) int c) {
    String line = "rng:period --method lcg --seed 1 --m " + m + " --a " + a + " --c " + c;
    Fields followed = Testbed.call(line + " --cycle-finding").fields();
    Fields proved = Testbed.call(line).fields();
    assertThat(List.of(proved.get("value"), proved.get("tail")))
        .isEqualTo(List.of(followed.get("value"), followed.get("tail")));
  }

  @ParameterizedTest
  @CsvSource({
    "minstd, 2147483646, primitive-root",
    "randu, 536870912, order",
    "lcg, 18446744073709551616, hull-dobell",
    "tausworthe --p 7 --q 1, 127, cycle-finding"
  })
  void periodsAreThePublishedOnes(String method, String period, String by) {
    Fields result = Testbed.call("rng:period --seed 1 --method " + method).fields();
    assertThat(result.get("value")).hasToString(period);
    assertThat(result.get("by")).isEqualTo(by);
  }

  /** Knuth, section 3.3.4, table 1. */
  @ParameterizedTest
  @CsvSource({
    "randu, 3, 118",
    "minstd, 2, 282475250",
    "minstd, 3, 408197",
    "minstd, 4, 21682",
    "minstd, 5, 4439",
    "minstd, 6, 895",
    "lcg, 6, 1846368"
  })
  void theSpectralTestIsKnuths(String method, int dimension, double squaredLength) {
    assertThat(
            Testbed.call("rng:lattice --method " + method + " --dimension " + dimension)
                .number("squared_length"))
        .isEqualTo(squaredLength);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frequency | lcg --a 5 --c 1 --m 2^16",
        "ks | iterated-map --map 4*x*(1-x)",
        "serial | lcg --a 7 --m 2147483647",
        "tuples | randu",
        "runs | lagged-fibonacci --lags [2,1]",
        "gap | lagged-fibonacci --lags [2,1]",
        "birthday | minstd"
      })
  void eachTestCatchesAKnownFaultAndPassesTheDefault(String test, String method) {
    String line = "rng:test --n 327680 --test " + test;
    assertThat(Testbed.call(line + " --method " + method).fields().get("passed")).isEqualTo(false);
    assertThat(Testbed.call(line).fields().get("passed")).isEqualTo(true);
  }

  /** scipy.stats.qmc.Sobol(3000, scramble=False), and the radical inverses of 5. */
  @Test
  void unscrambledPointsAreThePublishedOnes() {
    Result<?> sobol = Testbed.call("rng:points --dimension 3000 --n 78 --scramble false");
    assertThat(IntStream.of(4, 50, 2999).mapToDouble(j -> sobol.number("values", 77, j)).toArray())
        .containsExactly(0.8359375, 0.2421875, 0.4921875);
    assertThat(
            Testbed.call("rng:points --method halton --dimension 3 --n 6 --scramble false")
                .fields()
                .numbers("values", 5))
        .containsExactly(new double[] {5.0 / 8, 7.0 / 9, 1.0 / 25}, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({
    "sobol, 16, 16",
    "sobol --scrambling owen, 16, 16",
    "halton, 16, 27",
    "latin-hypercube, 100, 1"
  })
  void scramblingKeepsOnePointInEachBox(String method, int across, int down) {
    Result<?> points = Testbed.call("rng:points --n " + across * down + " --method " + method);
    double[][] rows =
        IntStream.range(0, across * down)
            .mapToObj(i -> points.fields().numbers("values", i))
            .toArray(double[][]::new);
    assertThat(
            Arrays.stream(rows)
                .map(u -> List.of((int) (u[0] * across), (int) (u[1] * down)))
                .distinct())
        .hasSize(rows.length);
    assertThat(rows[0][0]).isNotIn(0.0, 0.5);
  }

  @Test
  void siblingStreamsAreInterleavedWordByWord(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("bits");
    Testbed.call("rng:stream --streams 3 --bytes 100001 --out", file.toString());
    assertThat(file).hasSize(100001);
    assertThat(ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).getLong(16))
        .isEqualTo(new Xoshiro256PlusPlus().stream(1, 0, 2).nextLong());
  }
}
