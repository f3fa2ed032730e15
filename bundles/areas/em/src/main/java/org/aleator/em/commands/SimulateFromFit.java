package org.aleator.em.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** Draws from a fit that was kept or saved. */
@Component
@Command(
    name = "em:simulate",
    summary = "Draws rows from a fitted mixture or chain",
    example = "--fit examples/data/regimes-fit.json --n 10 --seed 1")
public final class SimulateFromFit implements Operation<SimulateFromFit.Options> {
  public record Options(
      @Option(
              value = "A fit: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      @Option(value = "The number of rows", byDefault = "100", min = 1, max = 10_000_000) int n) {}

  /** The first ten rows, all the values by column, and the component or state of each row. */
  public record Answer(
      int n,
      Map<String, Object> first,
      @Detail Map<String, Object> values,
      @Detail double[] labels) {}

  @Override
  public Answer run(Options options, Run run) {
    StoredClassModel fit = StoredClassModel.read(options.fit());
    int d = fit.columns().size();
    double[][] x = fit.chain().simulate(d, options.n(), run);
    return new Answer(
        options.n(),
        named(
            fit,
            Arrays.stream(x)
                .map(c -> Arrays.copyOf(c, Math.min(10, c.length)))
                .toArray(double[][]::new)),
        named(fit, x),
        x[d]);
  }

  private static Map<String, Object> named(StoredClassModel fit, double[][] x) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int a = 0; a < fit.columns().size(); a++) {
      values.put(
          fit.columns().get(a),
          fit.levels().isEmpty()
              ? x[a]
              : Arrays.stream(x[a]).mapToObj(v -> fit.levels().get((int) v)).toList());
    }
    return values;
  }
}
