package org.aleator.api.integrate;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves ordinary differential equations. It serves {@code integrate:ode} and Stan programs alike.
 */
@ConsumerType
@Kind(
    name = "ode-solver",
    summary = "Solves ordinary differential equations",
    byDefault = "dormand-prince")
public interface OdeSolver {
  /** Calls the rates from one thread, and uses the run only for its checkpoint. */
  OdeSolution solve(Rates rates, InitialValueProblem problem, Run run);

  /** The right-hand side of y' = f(t, y). */
  @ConsumerType
  @FunctionalInterface
  interface Rates {
    /** Writes f(t, y), and neither keeps nor changes y. */
    void at(double t, double[] y, double[] out);
  }
}
