package org.aleator.api.learning;

import java.util.List;
import org.aleator.api.Option;
import org.aleator.api.data.Table;

/**
 * The rows of a table, as points in some of its columns. Rows with a missing value there are left
 * out. A command makes these its options by having one as a component.
 */
public record Observations(
    @Option("The table") Table data,
    @Option(value = "The columns; by default all the numeric ones", commas = true)
        List<String> columns) {
  /** Copies the names. */
  public Observations {
    columns = List.copyOf(columns);
  }

  /** The named columns, or all the numeric ones if none is named. */
  public static Observations of(Table data, String... columns) {
    return new Observations(data, List.of(columns));
  }
}
