package org.aleator.filtering.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.HmmInference;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.filtering.core.SmallMatrices;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The states of a hidden Markov chain whose parameters are known. */
@Component
@Command(
    name = "filtering:hmm",
    summary = "Infer the states of a hidden Markov chain",
    example =
        "--data examples/data/level.csv --initial '[0.5,0.5]' --transition '[[0.9,0.1],[0.1,0.9]]' --observe 'y ~ normal(mu[state], 2)' --let 'mu=[-2,2]'")
public final class DecodeHmm implements Operation<DecodeHmm.Options> {
  public record Options(
      SeriesOptions observed,
      @Option("The probability of each state at the first observation; equal unless given")
          Optional<double[]> initial,
      @Option("Row i holds the probabilities of the state after i") Matrix transition,
      @Option("The observation's law, in the number 'state', from 1; or a statement for each state")
          List<String> observe,
      @Option("Instead, row i holds the probabilities of the symbols 1, 2 and so on in state i")
          Optional<Matrix> emission,
      @Option("Constants, as mu=[0,3]") Scope let,
      @Option("The method") HmmInference method) {}

  private record Answer(@Inline HmmInference.Decoding decoding, @Detail Map<String, Object> table) {
    static Answer of(HmmInference.Decoding decoding) {
      Map<String, Object> table = new LinkedHashMap<>(Map.of("state", decoding.path()));
      decoding
          .probabilities()
          .ifPresent(
              all ->
                  IntStream.range(0, all.columns())
                      .forEach(j -> table.put("p" + (j + 1), all.column(j))));
      return new Answer(decoding, table);
    }
  }

  private record Impossible(@Nullable Double loglik, Verdict verdict) implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    int k = options.transition().rows();
    if (options.emission().isPresent()
        ? !options.observe().isEmpty()
        : options.observe().size() != 1 && options.observe().size() != k) {
      throw new InputException(
          "Give --observe once, or once for each of the "
              + k
              + " states, or else give --emission.");
    }
    List<double[]> columns =
        IntStream.range(0, k)
            .mapToObj(
                state ->
                    options.emission().isPresent()
                        ? symbols(options, state)
                        : densities(options, state, run))
            .toList();
    double[] initial =
        options.initial().orElseGet(() -> DoubleStream.generate(() -> 1.0 / k).limit(k).toArray());
    try {
      HmmInference.Decoding decoding =
          options
              .method()
              .infer(
                  new HmmInference.Problem(
                      initial,
                      options.transition(),
                      Matrix.tabulate(
                          options.observed().data().rowCount(), k, (t, j) -> columns.get(j)[t])),
                  run);
      return Answer.of(decoding);
    } catch (BreakdownException e) {
      return new Impossible(null, Verdict.undefined(String.valueOf(e.getMessage())));
    }
  }

  private static double[] symbols(Options options, int state) {
    Matrix emission = options.emission().orElseThrow();
    Table table = options.observed().data().select(options.observed().columns());
    if (table.names().size() != 1) {
      throw new InputException(
          "--emission explains one column. Pick it with --columns, from: "
              + String.join(", ", table.names())
              + ".");
    }
    if (emission.rows() != options.transition().rows()
        || Arrays.stream(emission.row(state)).anyMatch(p -> p < 0)
        || !(Math.abs(Arrays.stream(emission.row(state)).sum() - 1) < 1e-6)) {
      throw new InputException(
          "--emission must have a row for each state, of probabilities that sum to 1.");
    }
    double[] y = table.columns().get(0).numbers();
    return IntStream.range(0, y.length)
        .mapToDouble(
            t -> {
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
              return Double.isNaN(y[t]) ? 0 : Math.log(emission.get(state, (int) y[t] - 1));
            })
        .toArray();
  }

  /** The law in one state is the observation of a state-space model that ignores its own state. */
  private static double[] densities(Options options, int state, Run run) {
    List<String> unused = List.of("hidden_ ~ normal(0, 1)");
    StateSpaceModel model =
        new StateSpaceOptions(
                unused,
                unused,
                List.of(options.observe().get(state % options.observe().size())),
                options.let().with("state", state + 1))
            .compile(run);
    Series series = options.observed().series(model);
    double[] out = new double[series.length()];
    double[] one = new double[1];
    for (int t = 0; t < out.length; t++) {
      run.checkpoint();
      model
          .observation()
          .logDensity(
              new Step(t + 1L, series.inputs().row(t)),
              new double[1][1],
              SmallMatrices.repeat(series.observations().row(t), 1),
              one,
              1);
      out[t] = one[0];
    }
    return out;
  }
}
