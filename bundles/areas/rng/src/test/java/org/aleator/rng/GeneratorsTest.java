package org.aleator.rng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.aleator.api.result.Result;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.rng.classical.KnuthTaocp;
import org.aleator.rng.modern.Pcg64;
import org.aleator.rng.modern.Xoshiro256PlusPlus;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "philox --seed 1 | 999 | 12391464477091934878 | numpy.random.Philox",
        "pcg64 --seed 1 | 999 | 12250413036423714239 | numpy.random.PCG64",
        "xoshiro256pp --seed 1 | 800 | 9032299486790008961 | the recurrence in Python",
        "glibc --seed 42 | 999 | 896784309 | random() of glibc",
        "lcg --seed 7 | 99 | 9159972815523291787 | the recurrence in Python",
        "lcg --a 123456789012345678 --c 5 --m 18446744073709551557 --seed 7 | 99 | 986543095142385356 | the recurrence in Python",
        "mwc --start [362436069,521288629] | 99 | 2043115463 | the recurrence in Python",
        "tausworthe --p 5 --q 2 --bits 8 --start 1 | 4 | 89 | the recurrence in Python",
        "lagged-fibonacci --lags [5,2] --operation + --start [3,5,7,9,11] | 99 | 28305998 | the recurrence in Python",
        "lagged-fibonacci --lags [5,2] --operation minus --start [3,5,7,9,11] | 99 | 2920304 | the recurrence in Python",
        "lagged-fibonacci --lags [5,2] --operation * --start [3,5,7,9,11] | 99 | 2102817649 | the recurrence in Python",
        "lagged-fibonacci --lags [5,2] --operation xor --start [3,5,7,9,11] | 99 | 8 | the recurrence in Python",
        "multiple-recursive --weights [5,0,-7] --m 1009 --start [1,2,3] | 99 | 706 | the recurrence in Python",
        "shuffled --seed 1 | 499 | 1651659860 | the recurrence in Python",
        "iterated-map --map floor(x^2/100) --m 10000 --seed 5772 | 0 | 3159 | the middle of 5772 squared",
        "mt19937 --seed 5489 | 9999 | 4123659995 | the C++ standard",
        "minstd --seed 1 | 9999 | 1043618065 | Park and Miller (1988)",
        "randu --seed 1 | 9999 | 1623524161 | the recurrence in Python",
        "nag --seed 1 | 9999 | 12882947861046081 | the recurrence in Python",
        "mrg32k3a --seed 12345 | 0 | 545508589 | L'Ecuyer's 0.1270111220",
        "super-duper --start [12345,6789] | 99 | 3871597459 | R"
      })
  void eachGivesItsKnownOutput(String method, int index, String expected, String source) {
    Result<?> result = Testbed.call("rng:draw --raw --n " + (index + 1) + " --method " + method);
    assertThat(result.fields().get("values", index)).as(source).hasToString(expected);
  }

  /** R: RNGkind("Wichmann-Hill") from the state 1, 2, 3. */
  @Test
  void wichmannHillIsThatOfR() {
    assertThat(
            Testbed.call("rng:draw --method wichmann-hill --start [1,2,3] --n 100")
                .number("values", 99))
        .isCloseTo(0.40764410781238269, within(1e-14));
  }

  /** The check value of Knuth's program: the first of the 2,010th array of 1,009. */
  @Test
  void knuthGivesHisCheckValue() {
    assertThat(LongStream.generate(new KnuthTaocp().raw(310952)).skip(2009L * 1009).findFirst())
        .hasValue(995235265);
  }

  /** The first values that Lewis and Payne print, for words of 31 bits. */
  @Test
  void gfsrGivesItsAuthorsValues() {
    assertThat(Testbed.call("rng:draw --method gfsr --seed 1 --n 3").fields().numbers("values"))
        .containsExactly(new double[] {0.369632959, 0.406313658, 0.428778410}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xoshiro256pp", "philox", "pcg64", "mrg32k3a", "mt19937"})
  void aSavedStateGoesOnWithTheSameValues(String method) {
    double[] whole =
        Testbed.call("rng:draw --n 1300 --method " + method).fields().numbers("values");
    String state =
        (String) Testbed.call("rng:draw --n 600 --save --method " + method).fields().get("state");
    assertThat(Testbed.call("rng:draw --n 700 --state", state).fields().numbers("values"))
        .isEqualTo(Arrays.copyOfRange(whole, 600, 1300));
    assertThatThrownBy(() -> StreamState.parse(state.substring(0, 30) + state.substring(31)))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> StreamState.parse("2" + state.substring(1)))
        .hasMessageContaining("later release");
  }

  /**
   * Format 1, written by Python's struct, base64 and zlib: a pcg64 with one unread word, 7, and one
   * unread normal, 1.5.
   */
  @Test
  void theStoredFormatStillOpens() {
    RandomStream stream =
        new Pcg64()
            .restore(
                StreamState.parse(
                    "1:pcg64:AAAAAAAAAAEAAAAAAAAAAgAAAAAAAAADAAAAAAAAAAUAAAAAAAAAAQAAAAAAAAAHP_gAAAAAAAA:291571ce"));
    assertThat(stream.normal()).isEqualTo(1.5);
    assertThat(stream.nextLong()).isEqualTo(7);
  }

  /**
   * Without rejection, this bound would give multiples of 3 three eighths of the time. 6 standard
   * errors are 0.009.
   */
  @Test
  void boundedIntegersAreUnbiasedWhereAQuarterAreRejected() {
    int[] values = new int[100_001];
    new Xoshiro256PlusPlus().stream(1).indices(values, values.length, 3 << 29);
    assertThat(Arrays.stream(values).min().orElseThrow()).isNotNegative();
    for (int residue = 0; residue < 3; residue++) {
      int wanted = residue;
      assertThat(Arrays.stream(values).filter(k -> k % 3 == wanted).count() / 100_001.0)
          .isCloseTo(1.0 / 3, within(0.009));
    }
  }
}
