package org.aleator.data.tables;

import java.util.BitSet;
import java.util.List;

/**
 * Which of the rows under the header are the table's.
 *
 * @param end the number of rows before any notes, totals or second table
 * @param spacers the empty rows among those that are left out
 * @param settings what was left out or kept, and the options that change that
 * @param warnings what the user should know of it
 */
record Extent(int end, BitSet spacers, List<Setting> settings, List<String> warnings) {
  RawTable apply(RawTable body) {
    return body.keeping(end, spacers);
  }
}
