package org.aleator.montecarlo.models;

import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.api.rng.RandomStream;

/**
 * A simulation whose variables the estimators can see.
 *
 * @param source draws the variables
 * @param scope the constants that formulas may name
 * @param value that whose mean is wanted
 * @param controls quantities of known mean, by name
 */
public record SimulationModel(
    VariableSource source, Scope scope, Quantity value, Map<String, Known> controls)
    implements Simulation {
  /** A quantity of known mean; usual if it serves as a control when the user names none. */
  public record Known(Quantity quantity, double mean, boolean usual) {}

  /** Any simulation. Of one written in Java, only the random numbers can be seen. */
  public static SimulationModel of(Simulation simulation) {
    if (simulation instanceof SimulationModel model) {
      return model;
    }
    Known first = new Known((batch, out) -> batch.simulate(RandomStream::uniform, out), 0.5, true);
    return new SimulationModel(
        CompiledStatements.EMPTY,
        Scope.empty(),
        (batch, out) -> batch.simulate(simulation, out),
        Map.of("uniform", first));
  }

  /** A formula or a Java function of a source's variables, or a Java simulation. */
  public static Quantity quantity(Object given, VariableSource source, Scope scope, Run run) {
    if (given instanceof Simulation simulation) {
      if (!source.variables().isEmpty()) {
        throw new InputException(
            "A Java Simulation draws its own numbers, so it cannot be mixed with --draw. Pass a MultivariateFunction.");
      }
      return (batch, out) -> batch.simulate(simulation, out);
    }
    if (!(given instanceof MultivariateFunction
        || given instanceof String
        || given instanceof Number)) {
      throw new InputException(
          "A quantity is a formula, or from Java a MultivariateFunction or a Simulation.");
    }
    return Quantity.of(
        given instanceof MultivariateFunction function
            ? function
            : run.use(Language.class)
                .formula(given.toString(), scope, run)
                .function(source.variables()),
        source.variables().size());
  }

  @Override
  public double simulate(RandomStream stream) {
    double[] one = new double[1];
    simulate(stream, one, 1);
    return one[0];
  }

  @Override
  public void simulate(RandomStream stream, double[] out, int count) {
    Batch batch = Batch.of(source, count, stream);
    value.values(batch, out);
    for (int i = 0; i < count; i++) {
      out[i] *= Math.exp(batch.logWeight()[i]);
    }
  }
}
