package org.aleator.filtering.hmm;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateSpaceCompiler;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.aleator.filtering.core.SmallMatrices;

/** The log density of each observation in each state, as {@link HmmInference} takes it. */
public final class LogEmissions {
  private LogEmissions() {}

  /**
   * Of the symbols 1, 2 and so on, whose probabilities in a state are its row. A missing one says
   * nothing.
   */
  public static Matrix ofSymbols(double[] y, Matrix emission, int states) {
    if (emission.rows() != states
        || Arrays.stream(emission.values()).anyMatch(p -> p < 0)
        || !IntStream.range(0, states)
            .allMatch(state -> Math.abs(Arrays.stream(emission.row(state)).sum() - 1) < 1e-6)) {
      throw new InputException(
          "--emission must have a row for each state, of probabilities that sum to 1.");
    }
    for (int t = 0; t < y.length; t++) {
      if (y[t] < 1 || y[t] > emission.columns() || y[t] % 1 > 0) {
        throw new InputException(
            "Row "
                + (t + 1)
                + " holds "
                + y[t]
                + ", and the symbols are 1 to "
                + emission.columns()
                + ".");
      }
    }
    return Matrix.tabulate(
        y.length,
        states,
        (t, state) -> Double.isNaN(y[t]) ? 0 : Math.log(emission.get(state, (int) y[t] - 1)));
  }

  /**
   * Of a sampling statement in the number of the state, or of one for each state. The law in a
   * state is the observation of a state-space model that ignores its own state.
   */
  public static Matrix ofStatements(
      List<String> observe,
      Scope constants,
      int states,
      Function<StateSpaceModel, Series> data,
      Run run) {
    List<String> unused = List.of("hidden_ ~ normal(0, 1)");
    StateSpaceCompiler compiler = run.use(StateSpaceCompiler.class);
    double[][] columns = new double[states][];
    for (int state = 0; state < states; state++) {
      StateSpaceModel model =
          compiler.compile(
              unused,
              unused,
              List.of(observe.get(state % observe.size())),
              constants.with("state", state + 1),
              run);
      Series series = data.apply(model);
      columns[state] = new double[series.length()];
      double[] one = new double[1];
      for (int t = 0; t < series.length(); t++) {
        run.checkpoint();
        model
            .observation()
            .logDensity(
                new Step(t + 1L, series.inputs().row(t)),
                new double[1][1],
                SmallMatrices.repeat(series.observations().row(t), 1),
                one,
                1);
        columns[state][t] = one[0];
      }
    }
    return Matrix.of(columns).transpose();
  }
}
