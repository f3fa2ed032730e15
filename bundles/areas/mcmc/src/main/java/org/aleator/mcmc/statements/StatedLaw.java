package org.aleator.mcmc.statements;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.model.Language;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;

/**
 * A sampling statement for one variable of a target. Its arguments may name any variable, and as
 * {@code NAME_prev} its value before the move.
 */
public final class StatedLaw {
  private static final String BEFORE = "_prev";

  private final SamplingStatement statement;
  private final Family family;
  private final int[] places;
  private final List<VectorFunction> arguments;

  /** Compiles the statement. */
  public StatedLaw(String text, TargetDensity target, Run run) {
    List<String> coordinates = target.coordinates();
    List<String> variables =
        Stream.concat(
                coordinates.stream(),
                coordinates.stream()
                    .map(
                        name ->
                            Coordinates.base(name)
                                + BEFORE
                                + name.substring(Coordinates.base(name).length())))
            .toList();
    this.statement = run.use(Language.class).statement(text, target.scope(), run);
    this.family = run.use(Family.class, statement.family());
    this.places = Coordinates.of(statement.variable(), coordinates);
    this.arguments =
        statement.arguments().stream().map(argument -> argument.vector(variables)).toList();
    if (arguments.size() != family.parameters().size()) {
      throw new InputException(
          "In "
              + text
              + ", write "
              + Parameter.signature(statement.family(), family.parameters())
              + ".");
    }
    if (arguments.stream()
        .anyMatch(argument -> argument.size() != 1 && argument.size() != places.length)) {
      throw new InputException(
          "In "
              + text
              + ", each argument must be one number, or one for each of the "
              + places.length
              + " elements of "
              + statement.variable()
              + ".");
    }
  }

  /** The variable that it draws. */
  public String variable() {
    return statement.variable();
  }

  int[] places() {
    return places;
  }

  /** The variables that its arguments name. */
  Stream<String> inputs() {
    return statement.arguments().stream().flatMap(argument -> argument.variables().stream());
  }

  /** The law of each element. */
  private Distribution[] laws(double[] before, double[] now) {
    double[] at = Arrays.copyOf(now, 2 * now.length);
    System.arraycopy(before, 0, at, now.length, now.length);
    double[][] values = new double[arguments.size()][];
    for (int p = 0; p < values.length; p++) {
      values[p] = new double[arguments.get(p).size()];
      arguments.get(p).value(at, values[p]);
    }
    Distribution[] laws = new Distribution[places.length];
    for (int i = 0; i < laws.length; i++) {
      double[] parameters = new double[values.length];
      for (int p = 0; p < values.length; p++) {
        parameters[p] = values[p][values[p].length == 1 ? 0 : i];
      }
      laws[i] = family.of(parameters);
    }
    return laws;
  }

  /** Draws the variable, into the point as it is now. */
  public void draw(double[] before, double[] now, RandomStream stream) {
    Distribution[] laws = laws(before, now);
    for (int i = 0; i < laws.length; i++) {
      now[places[i]] = laws[i].draw(stream);
    }
  }

  /**
   * Gives the variable its value in the last point, and returns the log density of drawing that.
   */
  double replay(double[] before, double[] now, double[] after) {
    Distribution[] laws = laws(before, now);
    double total = 0;
    for (int i = 0; i < laws.length; i++) {
      now[places[i]] = after[places[i]];
      total += laws[i].logDensity(now[places[i]]);
    }
    return total;
  }
}
