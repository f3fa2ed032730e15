package org.aleator.mcmc.statements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.MarkovProcess;
import org.aleator.api.model.Formula;
import org.aleator.api.model.JointDraw;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;

/** Markov processes that are written as formulas. */
public final class StatedProcess {
  private StatedProcess() {}

  /** By a formula in the state x, the time t and the variables that are drawn. */
  public static MarkovProcess.Recursive ofStep(Formula step, JointDraw noise) {
    List<String> variables =
        Stream.concat(Stream.of("x", "t"), noise.variables().stream()).toList();
    MultivariateFunction next = step.function(variables);
    return (state, time, stream) -> {
      double[][] drawn = new double[variables.size() - 2][1];
      noise.draw(stream, drawn, 1);
      double[] at = new double[variables.size()];
      Arrays.setAll(at, i -> i == 0 ? state : i == 1 ? time : drawn[i - 2][0]);
      return next.value(at);
    };
  }

  /** By jumps such as {@code x - 1 at 2 * x}. */
  public static MarkovProcess ofJumps(List<String> jumps, Scope constants, Run run) {
    Language language = run.use(Language.class);
    List<MultivariateFunction> ends = new ArrayList<>();
    List<MultivariateFunction> rates = new ArrayList<>();
    for (String jump : jumps) {
      String[] parts = jump.split("\\sat\\s", -1);
      if (parts.length != 2) {
        throw new InputException(
            "Write a jump with its rate, as 'x + 1 at 0.5', not \"" + jump + "\".");
      }
      ends.add(language.formula(parts[0], constants, run).function(List.of("x")));
      rates.add(language.formula(parts[1], constants, run).function(List.of("x")));
    }
    return new MarkovProcess.Jumps(ends, rates);
  }
}
