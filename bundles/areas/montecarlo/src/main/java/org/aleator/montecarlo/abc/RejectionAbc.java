package org.aleator.montecarlo.abc;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.AbcPosterior;
import org.aleator.api.montecarlo.AbcProblem;
import org.aleator.api.montecarlo.AbcSampler;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Digits;
import org.aleator.montecarlo.engine.ConfidenceLevel;
import org.aleator.montecarlo.engine.Sampling;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.estimators.VarianceReduction;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.models.Quantity;
import org.aleator.montecarlo.models.RandomVariable;
import org.aleator.montecarlo.models.SimulationModel;
import org.osgi.service.component.annotations.Component;

/**
 * A posterior mean is the mean of a quantity on the runs that match the data, over the chance of a
 * match.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "rejection",
    summary = "Keeps the simulations that match the data",
    literature = "Pritchard and others (1999)")
public final class RejectionAbc implements AbcSampler {
  @Override
  public AbcPosterior sample(AbcProblem problem, SamplingPlan plan, Run run) {
    CompiledStatements program = CompiledStatements.compile(problem.statements(), run);
    Scope scope = problem.statements().let();
    Quantity match = match(problem, program, run);
    List<String> names =
        problem.quantities().isEmpty()
            ? parameters(program, problem.summaries())
            : problem.quantities();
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
            plan.estimators(),
            plan.effort(),
            run);
    Map<String, MeanEstimate> means = new LinkedHashMap<>();
    for (int j = 0; j < names.size(); j++) {
      means.put(names.get(j), ConfidenceLevel.apply(plan.level(), found.estimates().get(j), run));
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
    return new AbcPosterior(
        Collections.unmodifiableMap(means), found.denominator(), n, found.kept(), verdict);
  }

  /** 1 where the summaries are near enough to those observed, and otherwise 0. */
  private static Quantity match(AbcProblem problem, CompiledStatements program, Run run) {
    Quantity distance = (batch, out) -> Arrays.fill(out, 0, batch.count(), 0);
    for (int j = 0; j < problem.observed().length; j++) {
      double observed = problem.observed()[j];
      distance =
          distance.with(
              SimulationModel.quantity(
                  problem.summaries().get(j), program, problem.statements().let(), run),
              (sum, value) -> sum + (value - observed) * (value - observed));
    }
    return distance.map(
        squares ->
            Double.isNaN(squares) ? squares : Math.sqrt(squares) <= problem.tolerance() ? 1 : 0);
  }

  /** The variables that are drawn once, and are not summaries. */
  private static List<String> parameters(CompiledStatements program, List<String> summaries) {
    List<String> names =
        program.once().stream()
            .filter(RandomVariable.class::isInstance)
            .map(RandomVariable.class::cast)
            .flatMap(
                draw ->
                    program
                        .variables()
                        .subList(draw.place(), draw.place() + Math.max(1, draw.target().width()))
                        .stream())
            .filter(name -> !summaries.contains(name))
            .toList();
    if (names.isEmpty()) {
      throw new InputException(
          "Every drawn variable is a summary. Name what to estimate with --f.");
    }
    return names;
  }
}
