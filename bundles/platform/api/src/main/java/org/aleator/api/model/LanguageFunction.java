package org.aleator.api.model;

import org.aleator.api.Kind;
import org.aleator.api.function.MultivariateFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** Adds a function of numbers to the language. On columns it works element by element. */
@ConsumerType
@Kind(name = "function", summary = "A function that formulas can call")
public interface LanguageFunction {
  /** The number of arguments. */
  int arity();

  /** The function, which gets differences unless it brings its gradient. */
  MultivariateFunction function();
}
