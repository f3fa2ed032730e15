package org.aleator.api.model;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An arithmetic in which {@link Formula#fold} evaluates a formula, one operation at a time and as
 * it was written.
 */
@ConsumerType
public interface NumberSystem<T> {
  /** A number in the text. */
  T number(double value);

  /** A variable or a constant. */
  T name(String name);

  /** A function by its name, or an operator by its symbol; a minus with one operand negates. */
  T apply(String function, List<T> operands);
}
