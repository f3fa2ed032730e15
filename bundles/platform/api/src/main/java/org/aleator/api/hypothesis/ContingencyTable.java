package org.aleator.api.hypothesis;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.Factor;

/**
 * Counts by two classifications.
 *
 * @param rows the name of each row
 * @param columns the name of each column
 * @param counts whole numbers that are not negative
 * @param omitted how many rows of the data were left out for a missing value
 */
public record ContingencyTable(
    List<String> rows, List<String> columns, Matrix counts, int omitted) {
  /** Checks the counts. */
  public ContingencyTable {
    rows = List.copyOf(rows);
    columns = List.copyOf(columns);
    if (rows.size() != counts.rows()
        || columns.size() != counts.columns()
        || rows.size() < 2
        || columns.size() < 2) {
      throw new InputException(
          "A table of counts needs at least two rows and two columns, each with a name, and is "
              + counts.shape()
              + ".");
    }
    for (double count : counts.values()) {
      if (!(count >= 0 && count == Math.rint(count) && count < 1e15)) {
        throw new InputException(
            "Counts must be whole numbers that are not negative, and one is " + count + ".");
      }
    }
  }

  /** With its rows and columns numbered from 1. */
  public static ContingencyTable of(Matrix counts) {
    return new ContingencyTable(numbered(counts.rows()), numbered(counts.columns()), counts, 0);
  }

  /** The counts of each combination of two columns' values. */
  public static ContingencyTable of(Table data, String first, String second, Run run) {
    Table complete = data.complete(List.of(first, second), run);
    Factor a = run.use(DesignBuilder.class).factor(complete, first, run);
    Factor b = run.use(DesignBuilder.class).factor(complete, second, run);
    int width = b.levels().size();
    double[] counts = new double[Matrix.size(a.levels().size(), width)];
    for (int i = 0; i < complete.rowCount(); i++) {
      counts[a.codes()[i] * width + b.codes()[i]]++;
    }
    return new ContingencyTable(
        a.levels(),
        b.levels(),
        Matrix.wrap(a.levels().size(), width, counts),
        data.rowCount() - complete.rowCount());
  }

  private static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
  }
}
