package org.aleator.filtering.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.filtering.Step;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Family;

/** A number from any family. */
final class ScalarFactor extends DensityFactor {
  private final Family family;
  private final List<MultivariateFunction> arguments;
  private final MultivariateFunction density;

  ScalarFactor(SamplingStatement statement, StatementVariables layout, int offset, Family family) {
    super(statement, layout, offset);
    this.family = family;
    arguments =
        statement.arguments().stream().map(argument -> argument.function(layout.names())).toList();
    density =
        statement
            .logDensity()
            .function(
                Stream.concat(layout.names().stream(), Stream.of(statement.variable())).toList());
  }

  @Override
  public void draw(Step step, double[][] given, RandomStream stream, double[][] out, int count) {
    double[][] columns = columns(step, given, out, count);
    double[][] parameters = new double[arguments.size()][count];
    for (int p = 0; p < parameters.length; p++) {
      arguments.get(p).values(columns, parameters[p], count);
    }
    try {
      family.draw(parameters, stream, out[offset], count);
    } catch (InputException e) {
      throw new InputException(
          "At time step "
              + step.time()
              + ", in the law of "
              + statement.variable()
              + ": "
              + e.getMessage(),
          e);
    }
  }

  @Override
  public void logDensity(Step step, double[][] given, double[][] values, double[] out, int count) {
    if (Double.isNaN(values[offset][0])) {
      Arrays.fill(out, 0, count, 0);
      return;
    }
    double[][] columns = columns(step, given, values, count);
    double[][] all = Arrays.copyOf(columns, columns.length + 1);
    all[columns.length] = values[offset];
    density.values(all, out, count);
  }
}
