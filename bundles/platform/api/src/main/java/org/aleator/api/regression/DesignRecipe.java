package org.aleator.api.regression;

import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Shown;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Makes a design's columns from new rows, with the levels, knots and centres of the rows that it
 * learnt from. It is immutable, needs no job for one row, and holds none of the data. As a
 * component of an answer it is saved with the result, and {@link DesignBuilder#read} reads it back.
 *
 * <p>A row maps the names of columns to numbers, text, booleans, enums or {@code LocalDate}s. A
 * column that is absent, or a level that is new, is refused with an {@link InputException}. A null
 * or NaN value gives NaN.
 */
@ProviderType
public interface DesignRecipe extends Shown {
  /** The columns of this table that the right side reads. */
  List<String> inputs(Table table, Run run);

  /** The right side, for rows with no gap in the {@link #inputs}. */
  ModelMatrix matrix(Table table, Run run);

  /** The number of columns of the right side. */
  int width();

  /** The columns of one row. */
  double[] columns(Map<String, ?> row);

  /** The offset plus the columns of one row times coefficients, of which NaN counts as 0. */
  double linearPredictor(Map<String, ?> row, double[] coefficients);
}
