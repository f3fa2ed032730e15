package org.aleator.api.montecarlo;

import org.aleator.api.function.MultivariateFunction;

/** A quantity of random variables, whose expectation is wanted. */
public final class Integrand {
  private final Object definition;

  private Integrand(Object definition) {
    this.definition = definition;
  }

  /** A formula in the variables of the statements. */
  public static Integrand of(String formula) {
    return new Integrand(formula);
  }

  /** A function of the variables, in the order of their statements. */
  public static Integrand of(MultivariateFunction function) {
    return new Integrand(function);
  }

  /** A simulation that draws its own variables, where there are no statements. */
  public static Integrand ofSimulation(Simulation simulation) {
    return new Integrand(simulation);
  }

  /** The text, the function or the simulation that it was made from. */
  public Object definition() {
    return definition;
  }
}
