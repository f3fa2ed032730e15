package org.aleator.model.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;

/** The tables of matrices whose rows or columns are variables. */
final class DerivativeTables {
  private DerivativeTables() {}

  /** A column that names the rows, and then a column for each of the terms. */
  static Table square(List<String> terms, Matrix matrix) {
    List<Column> columns =
        new ArrayList<>(List.of(Column.ofValues(terms.contains("term") ? ".term" : "term", terms)));
    IntStream.range(0, terms.size())
        .forEach(j -> columns.add(Column.of(terms.get(j), matrix.column(j))));
    return Table.of(columns);
  }
}
