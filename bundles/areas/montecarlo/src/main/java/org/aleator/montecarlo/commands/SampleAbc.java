package org.aleator.montecarlo.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Digits;
import org.aleator.montecarlo.engine.Effort;
import org.aleator.montecarlo.engine.Sampling;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.estimators.VarianceReduction;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.models.Quantity;
import org.aleator.montecarlo.models.RandomVariable;
import org.aleator.montecarlo.models.SimulationModel;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Rejection ABC: a posterior mean is the mean of a quantity on the runs that match the data, over
 * the chance of a match.
 */
@Component
@Command(
    name = "montecarlo:abc",
    summary = "Keep the simulations that match the data, for a posterior without a likelihood",
    example =
        "--draw 'p ~ uniform(0, 1)' --draw 'k ~ binomial(10, p)' --summary k --observed 7 --seed 1")
public final class SampleAbc implements Operation<SampleAbc.Options> {
  public record Options(
      Statements statements,
      @Option("A summary of the simulated data, as a formula") List<String> summary,
      @Option("The value of each summary in the real data") double[] observed,
      @Option(
              value = "The greatest Euclidean distance between the summaries and those values",
              byDefault = "0",
              min = 0)
          double tolerance,
      @Option(
              "A formula whose posterior mean is wanted; by default each drawn variable that is not a summary")
          List<String> f,
      @Option("The estimators, as importance; plain by default") List<MeanEstimator> method,
      Effort effort) {}

  private record Answer(
      Map<String, @Nullable Double> estimate,
      Map<String, @Nullable Double> se,
      double acceptance,
      long n,
      @Detail Optional<Table> draws,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    if (options.summary().size() != options.observed().length) {
      throw new InputException(
          "There are "
              + options.summary().size()
              + " of --summary and "
              + options.observed().length
              + " values in --observed. They must be as many.");
    }
    CompiledStatements program = options.statements().program(run);
    Scope scope = options.statements().let();
    Quantity distance = (batch, out) -> Arrays.fill(out, 0, batch.count(), 0);
    for (int j = 0; j < options.observed().length; j++) {
      double observed = options.observed()[j];
      distance =
          distance.with(
              SimulationModel.quantity(options.summary().get(j), program, scope, run),
              (sum, value) -> sum + (value - observed) * (value - observed));
    }
    Quantity match =
        distance.map(
            squares ->
                Double.isNaN(squares)
                    ? squares
                    : Math.sqrt(squares) <= options.tolerance() ? 1 : 0);
    List<String> names =
        options.f().isEmpty()
            ? program.once().stream()
                .filter(RandomVariable.class::isInstance)
                .map(RandomVariable.class::cast)
                .flatMap(
                    draw ->
                        program
                            .variables()
                            .subList(
                                draw.place(), draw.place() + Math.max(1, draw.target().width()))
                            .stream())
                .filter(name -> !options.summary().contains(name))
                .toList()
            : options.f();
    if (names.isEmpty()) {
      throw new InputException(
          "Every drawn variable is a summary. Name what to estimate with --f.");
    }
    List<Quantity> values =
        names.stream()
            .map(
                name ->
                    SimulationModel.quantity(name, program, scope, run)
                        .with(match, (value, kept) -> kept == 0 ? 0 : kept * value))
            .toList();
    Sampling.Found found =
        VarianceReduction.sample(
            new SamplingDesign(program.model(values.get(0), scope))
                .ratios(values, match)
                .keepingRuns(),
            options.method(),
            options.effort(),
            run);
    Map<String, @Nullable Double> estimate = new LinkedHashMap<>();
    Map<String, @Nullable Double> se = new LinkedHashMap<>();
    for (int j = 0; j < names.size(); j++) {
      estimate.put(names.get(j), found.estimates().get(j).estimate());
      se.put(names.get(j), found.estimates().get(j).se());
    }
    long n = found.estimates().get(0).n();
    Verdict verdict =
        found.denominator() == 0
            ? Verdict.undefined(
                "None of "
                    + n
                    + " simulations matched the data; the chance of a match has the 95% upper bound "
                    + Digits.brief(3.0 / n)
                    + ". Raise --tolerance or --n.")
            : found.estimates().stream()
                .map(MeanEstimate::verdict)
                .filter(one -> !one.isOk())
                .findFirst()
                .orElse(Verdict.OK);
    return new Answer(estimate, se, found.denominator(), n, found.kept(), verdict);
  }
}
