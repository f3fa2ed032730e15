package org.aleator.api.regression;

import java.util.Arrays;
import java.util.List;

/**
 * The right side of a formula, as columns. Nobody may write to the arrays.
 *
 * @param names R's name for each column
 * @param terms the term that each column belongs to
 * @param columns the columns, the intercept first; a plain one is the table's own array
 * @param offset the sum of the offsets
 * @param intercept whether there is an intercept
 */
public record ModelMatrix(
    List<String> names,
    List<String> terms,
    double[][] columns,
    double[] offset,
    boolean intercept) {
  /** The name of the intercept. */
  public static final String INTERCEPT = "(Intercept)";

  /** Copies the lists. */
  public ModelMatrix {
    names = List.copyOf(names);
    terms = List.copyOf(terms);
  }

  /** The position of the first column that is not the intercept. */
  public int first() {
    return intercept ? 1 : 0;
  }

  /** The names but for the intercept. */
  public List<String> slopeNames() {
    return names.subList(first(), names.size());
  }

  /** The columns but for the intercept. */
  public double[][] slopes() {
    return Arrays.copyOfRange(columns, first(), columns.length);
  }
}
