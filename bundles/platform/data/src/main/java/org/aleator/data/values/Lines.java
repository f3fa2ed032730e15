package org.aleator.data.values;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.data.tables.Numbers;
import org.jspecify.annotations.Nullable;

/** The lines of a text file of numbers, with their place for messages. */
final class Lines {
  private final BufferedReader reader;
  private final String file;
  private final Run run;
  private long number;

  /**
   * Spreadsheets write UTF-16 with a mark; any other encoding matters only to a header, which is
   * skipped.
   */
  Lines(InputStream in, String file, Run run) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(in);
    bytes.mark(1);
    boolean wide = bytes.read() >= 0xfe;
    bytes.reset();
    this.reader =
        new BufferedReader(
            new InputStreamReader(
                bytes,
                wide
                    ? java.nio.charset.StandardCharsets.UTF_16
                    : java.nio.charset.StandardCharsets.UTF_8));
    this.file = file;
    this.run = run;
  }

  /** The next line; null at the end. */
  @Nullable String next() throws IOException {
    run.checkpoint();
    String line = reader.readLine();
    number++;
    return number == 1 && line != null ? line.replace("\ufeff", "") : line;
  }

  /** The next line that is neither blank nor a comment; null at the end. */
  @Nullable String nextFilled(String comment) throws IOException {
    String line = next();
    while (line != null && (line.isBlank() || line.stripLeading().startsWith(comment))) {
      line = next();
    }
    return line;
  }

  /** A cell of the current line, as a number. */
  double number(String cell) {
    double value = Numbers.parse(cell);
    if (Double.isNaN(value)) {
      throw error(
          (cell.isEmpty() ? "a value is missing" : "\"" + cell + "\" is not a number")
              + ", and every value must be a finite number.");
    }
    return value;
  }

  InputException error(String message) {
    return new InputException(file + " line " + number + ": " + message);
  }
}
