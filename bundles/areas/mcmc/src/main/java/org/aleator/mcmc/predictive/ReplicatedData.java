package org.aleator.mcmc.predictive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Predictive;
import org.aleator.api.mcmc.PredictiveSampler;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.statements.Coordinates;
import org.osgi.service.component.annotations.Component;

/** Generated quantities on draws, and the predictive checks of those that replicate data. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "replicates",
    summary = "Runs the generated quantities on each draw, and checks y_rep against y",
    literature = "Gelman, Meng and Stern (1996)")
public final class ReplicatedData implements PredictiveSampler {
  private static final int DRAWS_A_BLOCK = 250;

  @Override
  public Predictive generate(TargetDensity model, Draws draws, Run run) {
    List<String> quantities = model.quantities();
    if (quantities.size() == model.parameterCount()) {
      throw new InputException(
          "The program has no generated quantities or transformed parameters, so there is nothing to generate.");
    }
    ParameterDraws parameters = new ParameterDraws(model, draws);
    double[][] shape = draws.values()[0];
    double[][][] values = new double[quantities.size()][shape.length][];
    List<int[]> blocks = new ArrayList<>();
    for (int c = 0; c < shape.length; c++) {
      for (double[][] quantity : values) {
        quantity[c] = new double[shape[c].length];
      }
      for (int from = 0; from < shape[c].length; from += DRAWS_A_BLOCK) {
        blocks.add(new int[] {c, from, Math.min(shape[c].length, from + DRAWS_A_BLOCK)});
      }
    }
    run.blocks(
        blocks.size(),
        (index, own) -> {
          int[] block = blocks.get((int) index);
          double[] row = new double[quantities.size()];
          for (int i = block[1]; i < block[2]; i++) {
            own.checkpoint();
            model.report(parameters.coordinates(block[0], i, own), row, own);
            for (int j = 0; j < row.length; j++) {
              values[j][block[0]][i] = row[j];
            }
          }
          return block;
        },
        block -> {});
    Posterior summary =
        run.nested(
            own -> own.use(Sampler.class).summarize(new Draws(quantities, values), own),
            warning -> {});
    if (quantities.subList(0, model.parameterCount()).stream()
        .map(summary.parameters()::get)
        .anyMatch(row -> row != null && Objects.requireNonNullElse(row.rhat(), 1.0) > 1.1)) {
      run.warn(
          "The chains of this fit disagree, with an R-hat over 1.1, so what is generated from them cannot be trusted. See mcmc:diagnose.");
    }
    return checked(model, summary, Verdict.OK);
  }

  @Override
  public Predictive sample(SamplingProblem prior, Run run) {
    Posterior draws = PriorDraws.of(prior, run);
    return checked(prior.target(), draws, draws.verdict());
  }

  private static Predictive checked(TargetDensity model, Posterior summary, Verdict verdict) {
    Draws draws = summary.draws();
    Map<String, double[]> observed = new LinkedHashMap<>();
    List<Predictive.Check> checks = new ArrayList<>();
    PriorDraws.replicated(model.quantities())
        .forEach(
            (variable, name) -> {
              int[] places = Coordinates.of(name, draws.names());
              data(model.scope(), variable)
                  .filter(
                      values ->
                          values.length == places.length
                              && draws.names().get(places[0]).endsWith("[1]"))
                  .ifPresent(
                      values -> {
                        observed.put(name, values);
                        checks.addAll(checks(variable, values, draws, places));
                      });
            });
    return new Predictive(
        summary.parameters(),
        List.copyOf(checks),
        summary.iterations(),
        draws,
        Collections.unmodifiableMap(observed),
        verdict);
  }

  private static Optional<double[]> data(Scope scope, String name) {
    return scope.constants().get(name) instanceof double[] values
        ? Optional.of(values)
        : Optional.of(scope.table())
            .filter(table -> table.names().contains(name))
            .map(table -> table.column(name))
            .filter(Column::isNumeric)
            .map(Column::numbers);
  }

  private static double[] statistics(double[] values) {
    Moments moments = Moments.of(values, values.length);
    return new double[] {
      moments.mean(),
      Math.sqrt(moments.variance()),
      Vectors.min(values, values.length),
      Vectors.max(values, values.length)
    };
  }

  private static List<Predictive.Check> checks(
      String variable, double[] values, Draws draws, int[] places) {
    List<double[]> replicates = new ArrayList<>();
    double[][] shape = draws.values()[0];
    double[] row = new double[places.length];
    for (int c = 0; c < shape.length; c++) {
      for (int i = 0; i < shape[c].length; i++) {
        for (int j = 0; j < row.length; j++) {
          row[j] = draws.values()[places[j]][c][i];
        }
        replicates.add(statistics(row));
      }
    }
    List<String> names = List.of("mean", "sd", "min", "max");
    double[] real = statistics(values);
    return IntStream.range(0, names.size())
        .filter(k -> !Double.isNaN(real[k]))
        .mapToObj(
            k -> {
              double[] sorted = replicates.stream().mapToDouble(all -> all[k]).sorted().toArray();
              // Sums of the same counts in another order differ by rounding, and are still ties.
              double slack = 1e-12 * Math.abs(real[k]);
              double share =
                  Arrays.stream(sorted)
                          .map(
                              x ->
                                  Double.isNaN(x)
                                      ? x
                                      : x > real[k] + slack ? 1 : x >= real[k] - slack ? 0.5 : 0)
                          .sum()
                      / sorted.length;
              DoubleUnaryOperator quantile =
                  p -> Double.isNaN(share) ? share : Order.quantile(sorted, p);
              return new Predictive.Check(
                  variable,
                  names.get(k),
                  real[k],
                  quantile.applyAsDouble(0.05),
                  quantile.applyAsDouble(0.5),
                  quantile.applyAsDouble(0.95),
                  share);
            })
        .toList();
  }
}
