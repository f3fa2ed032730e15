package org.aleator.api.model;

import java.util.List;
import org.aleator.api.data.Statistic;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.function.VectorFunction;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A parsed formula, to be compiled as a function of some variables.
 *
 * <p>The list of variables gives the order of a point's coordinates. It must hold every variable of
 * the formula and may hold more; a name in it hides a constant or a column. The entries {@code
 * x[1]} to {@code x[n]}, in a row, make {@code x} a vector.
 */
@ProviderType
public interface Formula {
  /** The formula as it was written. */
  String text();

  /** The names that are neither constants nor columns, in order of appearance. */
  List<String> variables();

  /**
   * Its variables, given those that a command could offer. A lambda or a closure that stands for a
   * formula takes whatever is offered, and otherwise has the one variable {@code x}.
   */
  default List<String> variables(List<String> offered) {
    return variables();
  }

  /** The columns that it names, in order of appearance. */
  List<String> columns();

  /** The same formula in another scope. */
  Formula in(Scope scope);

  /** The value of a formula without variables: one number, or one for each row or element. */
  double[] evaluate();

  /** As a function of its one variable, or of none. */
  UnivariateFunction univariate();

  /** As a function whose value is one number. */
  MultivariateFunction function(List<String> variables);

  /** As the sum of its elements: the log-likelihood, where the formula is that of each row. */
  MultivariateFunction sum(List<String> variables);

  /** As a function whose value has any number of elements; a matrix is given by rows. */
  VectorFunction vector(List<String> variables);

  /**
   * Whether it is a constant plus a linear function of the first variables, whatever the others
   * are.
   */
  boolean isAffine(List<String> variables, List<String> others);

  /** As a statistic of tables that have its columns. It must have no variables. */
  Statistic statistic();

  /** The value in another arithmetic, which is also asked for the value of each name. */
  <T> T fold(NumberSystem<T> system);
}
