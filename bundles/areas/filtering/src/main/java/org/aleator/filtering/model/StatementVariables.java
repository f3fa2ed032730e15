package org.aleator.filtering.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.filtering.Step;
import org.aleator.api.model.Formula;

/**
 * The variables of a statement's formulas: the given state, what earlier statements drew, the time
 * and the inputs.
 *
 * @param given the coordinates of the given state
 * @param earlier the coordinates that earlier statements drew
 * @param places where those lie in the law's value
 * @param inputs the model's inputs
 */
record StatementVariables(
    List<String> given, List<String> earlier, int[] places, List<String> inputs) {
  /** A coordinate's name without its index. */
  static String base(String name) {
    return name.contains("[") ? name.substring(0, name.indexOf('[')) : name;
  }

  static boolean uses(Formula formula, List<String> names) {
    return formula.variables().stream()
        .map(StatementVariables::base)
        .anyMatch(used -> names.stream().map(StatementVariables::base).anyMatch(used::equals));
  }

  List<String> others() {
    return Stream.of(earlier, List.of("t"), inputs).flatMap(List::stream).toList();
  }

  List<String> names() {
    return Stream.concat(given.stream(), others().stream()).toList();
  }

  /** The variables at one state, for formulas that use nothing drawn earlier. */
  double[] point(Step step, double[] state) {
    int time = given.size() + earlier.size();
    double[] point = Arrays.copyOf(state, time + 1 + inputs.size());
    point[time] = (double) step.time();
    System.arraycopy(step.inputs(), 0, point, time + 1, inputs.size());
    return point;
  }

  /**
   * The variables at many states. The time and the inputs are filled in only if they are wanted.
   */
  double[][] columns(Step step, double[][] states, double[][] drawn, int count, boolean timed) {
    int time = given.size() + earlier.size();
    double[][] columns = Arrays.copyOf(states, time + 1 + inputs.size());
    for (int j = 0; j < places.length; j++) {
      columns[given.size() + j] = drawn[places[j]];
    }
    for (int j = time; j < columns.length; j++) {
      columns[j] = timed ? new double[count] : drawn[0];
      if (timed) {
        Arrays.fill(columns[j], j == time ? (double) step.time() : step.inputs()[j - time - 1]);
      }
    }
    return columns;
  }
}
