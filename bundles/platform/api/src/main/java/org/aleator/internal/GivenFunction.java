package org.aleator.internal;

import java.util.List;
import org.aleator.api.Kind;
import org.aleator.api.function.MultivariateFunction;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A lambda or a console closure that was given where a command takes a formula. The job holds it
 * under a name that starts with {@link #PREFIX}, and the command gets that name as its formula.
 */
@ConsumerType
@FunctionalInterface
@Kind(name = "given-function", summary = "A function that stands for a formula in one job")
public interface GivenFunction {
  /** How the names of such functions begin. */
  String PREFIX = "given_";

  /** As a function of these variables, in this order. */
  MultivariateFunction of(List<String> variables);
}
