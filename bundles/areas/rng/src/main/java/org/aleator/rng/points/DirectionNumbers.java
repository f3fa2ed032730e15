package org.aleator.rng.points;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Joe and Kuo's (2008) primitive polynomials and initial numbers for Sobol points. */
final class DirectionNumbers {
  static final int DIMENSIONS = 21201;

  private static final String TABLE = "/assets/org/hipparchus/random/new-joe-kuo-6.21201";

  /**
   * For each coordinate after the first: its number, the degree, the inner coefficients, and the
   * initial numbers.
   */
  private final List<String> lines;

  /** Reads as much of the table as this dimension needs. */
  DirectionNumbers(int dimension) {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(DirectionNumbers.class.getResourceAsStream(TABLE), TABLE),
                StandardCharsets.US_ASCII))) {
      lines =
          in.lines()
              .filter(line -> !line.isEmpty() && Character.isDigit(line.charAt(0)))
              .limit(Math.max(0, dimension - 1))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A coordinate's first numbers, as binary fractions of 64 bits. */
  long[] of(int coordinate, int count) {
    long[] v = new long[count];
    if (coordinate == 0) {
      Arrays.setAll(v, k -> Long.MIN_VALUE >>> k);
      return v;
    }
    long[] row =
        Arrays.stream(lines.get(coordinate - 1).strip().split("\\s+", -1))
            .mapToLong(Long::parseLong)
            .toArray();
    int degree = (int) row[1];
    for (int k = 0; k < count; k++) {
      if (k < degree) {
        v[k] = row[3 + k] << (63 - k);
        continue;
      }
      v[k] = v[k - degree] ^ (v[k - degree] >>> degree);
      for (int j = 1; j < degree; j++) {
        v[k] ^= ((row[2] >>> (degree - 1 - j)) & 1) * v[k - j];
      }
    }
    return v;
  }
}
