package org.aleator.api.regression;

import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.osgi.annotation.versioning.ProviderType;

/** Applies R formulas to tables, for the author of a method that takes one. */
@ProviderType
@Kind(name = "design", summary = "Makes the design matrix of an R formula", byDefault = "standard")
public interface DesignBuilder {
  /**
   * The design of a model. Rows with a missing value are left out, with a warning.
   *
   * @param further other columns or expressions that the method reads. Their gaps leave rows out
   *     too, and a dot in the formula does not stand for them.
   */
  Design build(ModelSpecification model, List<String> further, Run run);

  /** The values of a column or an expression, which must be finite. */
  double[] numbers(Table table, String expression, Run run);

  /**
   * A column or an expression as categories, however many there are. {@code a:b} has the
   * combinations that occur.
   */
  Factor factor(Table table, String expression, Run run);

  /**
   * The parts of a formula between those separators that are in no bracket, each as R prints it.
   * With it a method takes out terms of its own, such as {@code strata(g)} or {@code (1 | g)}.
   */
  List<String> split(String formula, String separator);

  /**
   * A recipe that was saved in a result.
   *
   * @throws InputException if it is damaged
   */
  DesignRecipe read(Fields saved, Run run);
}
