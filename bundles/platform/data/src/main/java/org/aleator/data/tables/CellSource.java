package org.aleator.data.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Delimited text or a sheet: rows of cells, with nothing yet made of them. */
interface CellSource {
  /** The most rows of a head, comments and empty ones aside. */
  int HEAD = 200;

  /** What messages call it. */
  String name();

  /** The first rows after those that {@code --skip} passes over. */
  List<Row> head();

  /** What separates the cells of text; empty for a sheet, whose cells have types. */
  Optional<Delimiter> delimiter();

  /**
   * The rows under the header. It may be asked again.
   *
   * @param verbatim for each column, whether even its plain numbers are to be kept as written
   */
  List<Chunk> body(Header header, boolean[] verbatim) throws IOException;

  /** What was settled on the way to the cells. */
  List<Setting> settings();

  /** What the user should know of that. */
  List<String> warnings();
}
