package org.aleator.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.conformance.Checks;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;

/**
 * Files of expected values, each line of which is {@code command ; field ; relative tolerance ;
 * values ; where they came from}. The values may be the first few of the field's.
 */
public final class References {
  private References() {}

  /** The lines of a file among the module's test resources, but for comments. */
  public static Stream<String> lines(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources", file)).stream()
        .filter(line -> !line.startsWith("#"));
  }

  /**
   * Runs a command of an area's tests, in which {@code @name} is the example table of that name.
   */
  public static Result<?> call(String line, Object... more) {
    return Testbed.call(line.replaceAll("@(\\w+)", "../../../examples/data/$1.csv"), more);
  }

  /** Fails unless the line's command gives its values. */
  public static void check(String line) {
    List<String> parts = List.of(line.split(" ; ", -1));
    Result<?> result = call(parts.get(0));
    Checks.require(result.status() == Status.OK, parts.get(0) + ": " + result.warnings());
    double[] found = result.fields().numbers((Object[]) parts.get(1).split("/", -1));
    double[] expected =
        Arrays.stream(parts.get(3).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    for (int i = 0; i < expected.length; i++) {
      Checks.near(
          parts.get(0) + ": " + parts.get(1) + " " + i,
          found[i],
          expected[i],
          Double.parseDouble(parts.get(2)) * Math.abs(expected[i]));
    }
  }
}
