package org.aleator.data.tables;

import java.util.List;
import org.aleator.api.InputException;

/**
 * How a text file holds its table.
 *
 * @param delimiter what separates cells; a space stands for any run of blanks, and a line feed for
 *     nothing
 * @param names the columns' names, empty where the file has none
 * @param wordy for each column, whether its cells are to be kept as text until their meaning is
 *     settled
 * @param start the offset of the first row of data
 * @param line its line, from 1
 */
record FileLayout(byte delimiter, List<String> names, boolean[] wordy, int start, long line) {
  static final byte BLANKS = ' ';
  static final byte NONE = '\n';

  static byte delimiter(String given) {
    if (given.equals("tab") || given.equals("\\t") || given.equals("space")) {
      return given.equals("space") ? BLANKS : (byte) '\t';
    }
    if (given.length() != 1 || given.charAt(0) > 126 || given.equals("\"")) {
      throw new InputException(
          "--delimiter must be one character, tab or space, not \"" + given + "\".");
    }
    return (byte) given.charAt(0);
  }
}
