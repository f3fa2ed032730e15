package org.aleator.api.model;

import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.mcmc.TargetDensity;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A Stan program, compiled with its data. Its coordinates are the parameters on the unconstrained
 * scale; those of a constrained {@code sigma} are named {@code sigma_free}. The log density
 * includes the Jacobian of that change, and every normalising constant of a sampling statement.
 */
@ProviderType
public interface Model extends TargetDensity {
  /** The log density without the Jacobian, whose greatest value is at the posterior mode. */
  MultivariateFunction logDensityWithoutJacobian();

  /** The {@link #parameterCount} parameters as a function of the coordinates. */
  VectorFunction parameters();

  /**
   * The same program and data without the likelihood, so that its law is the prior. The likelihood
   * is every term of the model block that gives a law to data, or that depends on such data or on
   * those named here.
   *
   * @throws InputException if the program has data and no such term
   */
  Model withoutLikelihood(Set<String> observed, Run run);
}
