package org.aleator.api.data;

import java.io.IOException;
import java.io.InputStream;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads the files of one format. A reader serves the files whose extension is its name, and any
 * other after {@code --reader NAME}.
 */
@ConsumerType
@Kind(name = "reader", summary = "Reads a table from a file of one format")
public interface TableReader {
  /**
   * The table in a file.
   *
   * @param file what messages should call it
   * @param in its contents, already unpacked if they were gzipped; the caller closes it
   * @throws InputException if the contents are not a table in this format
   */
  Table read(String file, InputStream in, Run run) throws IOException;

  /**
   * A file in this format, on which {@code algo:check} tries the reader. It has the text column
   * {@code name}, with a, b and c, and then the column {@code x}, with 1.5, -2 and a missing value.
   */
  byte[] sample(Run run) throws IOException;
}
