package org.aleator.bootstrap.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.IntervalProblem;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.bootstrap.jackknife.Jackknife;

/** The estimates of bias that take a further round of resampling. */
public enum BiasCorrection {
  /** Against the statistic of the mean resample, to first order (Efron 1990). */
  MEAN_RESAMPLE,
  /** With the bias of the bias taken out, by resampling each resample (Hall and Martin 1988). */
  ITERATED;

  private static final int INNER_REPLICATES = 16;

  /** The bias of each value. */
  double[] bias(Replicates replicates, BootstrapScheme scheme, Run run) {
    BootstrapProblem problem = replicates.problem();
    if (replicates.origin().map(Replicates.Origin::block).orElse(1) > 1) {
      throw new InputException("--correction is for independent rows, not for a series.");
    }
    Statistic statistic =
        this == ITERATED ? iterated(problem, scheme) : lessLinearPart(problem, run);
    double[] own =
        run
            .nested(inner -> scheme.resample(problem.with(statistic), inner), warning -> {})
            .components()
            .stream()
            .mapToDouble(part -> part.verdict().isOk() ? part.estimate() + part.bias() : Double.NaN)
            .toArray();
    List<Replicates> parts = replicates.components();
    double[] bias =
        IntStream.range(0, own.length)
            .mapToDouble(
                j ->
                    this == ITERATED
                        ? 2 * parts.get(j).bias() - own[j]
                        : own[j] - parts.get(j).estimate())
            .toArray();
    if (Arrays.stream(bias).anyMatch(Double::isNaN)) {
      run.warn(
          "A corrected bias is undefined, since the statistic fails on too many of the further resamples.");
    }
    return bias;
  }

  private static Statistic iterated(BootstrapProblem problem, BootstrapScheme scheme) {
    return Statistic.several(
        problem.statistic().names(),
        (table, run) ->
            scheme.resample(problem.on(table, INNER_REPLICATES), run).components().stream()
                .mapToDouble(Replicates::bias)
                .toArray());
  }

  private static Statistic lessLinearPart(BootstrapProblem problem, Run run) {
    Jackknife jackknife = Jackknife.ofRows(problem, run);
    double[][] effects =
        IntStream.range(0, problem.statistic().size())
            .mapToObj(jackknife::effects)
            .toArray(double[][]::new);
    return new Statistic() {
      @Override
      public double of(Table table, Run own) {
        throw new InputException("The mean resample is defined only for schemes that draw rows.");
      }

      @Override
      public List<String> names() {
        return problem.statistic().names();
      }

      @Override
      public Statistic.Prepared prepare(Table table) {
        Statistic.Prepared prepared = problem.statistic().prepare(table);
        return () -> {
          Statistic.Evaluator evaluator = prepared.evaluator();
          return Statistic.Evaluator.several(
              (rows, own) -> {
                double[] values = evaluator.values(rows, own).clone();
                Arrays.setAll(
                    values,
                    j -> values[j] - Arrays.stream(rows).mapToDouble(row -> effects[j][row]).sum());
                return values;
              });
        };
      }
    };
  }

  /** Its name in an {@link IntervalProblem}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static BiasCorrection labelled(String label) {
    return Arrays.stream(values())
        .filter(one -> one.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "correction",
                    label,
                    Arrays.stream(values()).map(BiasCorrection::label).toList()));
  }
}
