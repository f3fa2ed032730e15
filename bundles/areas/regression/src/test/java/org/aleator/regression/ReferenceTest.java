package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares with R. Each line of reference.txt names the call that gave its values. */
class ReferenceTest {
  static final String CARS = "../../../examples/data/cars.csv";

  static Stream<String> lines() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/reference.txt")).stream()
        .filter(line -> !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void agreesWithR(String line) {
    List<String> parts = List.of(line.split(" ; ", -1));
    Result<?> result =
        Testbed.call("regression:" + parts.get(0) + " --data " + CARS + " --newdata " + CARS);
    assertThat(result.status()).as("%s: %s", parts.get(0), result.warnings()).isEqualTo(Status.OK);
    double[] found = result.fields().numbers((Object[]) parts.get(1).split("/", -1));
    double[] expected =
        Arrays.stream(parts.get(3).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    for (int i = 0; i < expected.length; i++) {
      assertThat(found[i])
          .as("%s: %s %d", parts.get(0), parts.get(1), i)
          .isCloseTo(expected[i], within(Double.parseDouble(parts.get(2)) * Math.abs(expected[i])));
    }
  }
}
