package org.aleator.report;

import java.util.List;
import java.util.Map;

/** A report, in any format. */
record Report(String title, List<Block> blocks) {
  sealed interface Block {}

  record Words(Prose prose) implements Block {}

  /** Statements as they were written. */
  record Code(String source) implements Block {}

  /** What Gogo's own words printed. */
  record Printout(String text) implements Block {}

  /** A table, with a note if it was cut short. */
  record Tabular(PrintedTable table, String note) implements Block {}

  /** Named values, such as a result's summary. */
  record Scalars(Map<String, String> values) implements Block {}

  record Picture(String svg, String description) implements Block {}

  record Warning(String text) implements Block {}
}
