package org.aleator.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.aleator.testing.Testbed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Methods that give one answer are told apart by their rounding, which only their own steps give.
 */
class MethodsTest {
  @ParameterizedTest
  @CsvSource({
    "fft, imaginary, auto direct radix-2 mixed-radix",
    "wht, value, butterfly matrix",
    "convolve --times 2, value, fft direct"
  })
  void eachRoundsInItsOwnWay(String command, String field, String methods) {
    double[] x = new SplittableRandom(1).doubles(256).toArray();
    List<double[]> answers =
        Arrays.stream(methods.split(" "))
            .map(
                method ->
                    Testbed.call("signal:" + command + " --method " + method + " --x", x)
                        .fields()
                        .numbers(field))
            .toList();
    answers.forEach(answer -> assertThat(answer).containsExactly(answers.get(0), within(1e-10)));
    assertThat(answers.stream().map(Arrays::hashCode)).doesNotHaveDuplicates();
  }
}
