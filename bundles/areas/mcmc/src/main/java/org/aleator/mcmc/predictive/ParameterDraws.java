package org.aleator.mcmc.predictive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.mcmc.statements.Coordinates;

/** The draws of a model's parameters, among others. */
final class ParameterDraws {
  private final TargetDensity model;
  private final List<String> names;
  private final double[][][] values;

  ParameterDraws(TargetDensity model, Draws draws) {
    this.model = model;
    this.names = List.copyOf(model.quantities().subList(0, model.parameterCount()));
    Map<String, double[][]> known = new HashMap<>();
    IntStream.range(0, draws.names().size())
        .forEach(j -> known.put(draws.names().get(j), draws.values()[j]));
    values = new double[names.size()][][];
    for (int j = 0; j < values.length; j++) {
      double[][] own = known.remove(names.get(j));
      if (own == null) {
        throw new InputException(
            "The draws have no "
                + names.get(j)
                + ", which is a parameter of the program. They must come from a program with the same parameters, of the same sizes.");
      }
      values[j] = own;
    }
    Set<String> variables = names.stream().map(Coordinates::base).collect(Collectors.toSet());
    for (String name : draws.names()) {
      if (known.containsKey(name) && variables.contains(Coordinates.base(name))) {
        throw new InputException(
            "The draws have "
                + name
                + ", and with these data the program's "
                + Coordinates.base(name)
                + " has no such element. Its size must be that of the fit.");
      }
    }
  }

  /** Each parameter's value in one draw. */
  double[] at(int chain, int draw) {
    return Arrays.stream(values).mapToDouble(parameter -> parameter[chain][draw]).toArray();
  }

  /** The model's coordinates of one draw. */
  double[] coordinates(int chain, int draw, Run run) {
    double[] point = at(chain, draw);
    double[] x = new double[model.coordinates().size()];
    try {
      for (int j = 0; j < point.length; j++) {
        if (!Double.isFinite(point[j])) {
          throw new InputException(names.get(j) + " is " + point[j] + ".");
        }
      }
      place(point, x, run);
      return x;
    } catch (InputException e) {
      throw new InputException(
          "Draw "
              + (draw + 1)
              + " of chain "
              + (chain + 1)
              + " does not fit the program's parameters. "
              + String.valueOf(e.getMessage())
                  .replace("At the start, ", "")
                  .replace("The start of", "The value of"),
          e);
    }
  }

  /**
   * A draw may have been rounded onto the usual bounds, -1, 0 and 1, where it has no coordinates.
   */
  private void place(double[] point, double[] x, Run run) {
    try {
      model.place(Point.of(names, point), x, run);
    } catch (InputException e) {
      double[] inside =
          Arrays.stream(point)
              .map(
                  value ->
                      value == 0 ? 1e-300 : Math.abs(value) == 1 ? Math.nextAfter(value, 0) : value)
              .toArray();
      try {
        Arrays.fill(x, 0);
        model.place(Point.of(names, inside), x, run);
      } catch (InputException again) {
        e.addSuppressed(again);
        throw e;
      }
    }
  }
}
