package org.aleator.api.integrate;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves differential-algebraic equations of index 1. */
@ConsumerType
@Kind(name = "dae-solver", summary = "Solves differential-algebraic equations", byDefault = "bdf")
public interface DaeSolver {
  /** Calls the residuals from one thread, and uses the run only for its checkpoint. */
  OdeSolution solve(
      Residuals residuals, InitialValueProblem problem, double[] initialRates, Run run);

  /** The left-hand side of F(t, y, y') = 0. */
  @ConsumerType
  @FunctionalInterface
  interface Residuals {
    /** Writes F(t, y, y'), and neither keeps nor changes its arguments. */
    void at(double t, double[] y, double[] rates, double[] out);
  }
}
