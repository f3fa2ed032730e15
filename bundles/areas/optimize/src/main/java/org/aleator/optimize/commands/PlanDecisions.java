package org.aleator.optimize.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.DecisionProblem;
import org.aleator.api.optimize.DiscreteNoise;
import org.aleator.api.optimize.Planner;
import org.aleator.api.variates.Distribution;
import org.aleator.optimize.answers.PolicyReport;
import org.osgi.service.component.annotations.Component;

/** Stochastic dynamic programming over a finite horizon. */
@Component
@Command(
    name = "optimize:dp",
    summary = "Find the best policy over a finite horizon",
    example =
        "--states 0:2 --actions 0:2 --noise 'binomial(2, 0.5)' --transition 'max(0, x + u - w)' --cost 'u + (x + u - w)^2' --allowed 'x + u <= 2' --horizon 3",
    parts = {"policy"})
public final class PlanDecisions implements Operation<PlanDecisions.Options> {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,7}):(-?\\d{1,7})");
  private static final List<String> VARIABLES = List.of("x", "u", "w", "t");

  public record Options(
      @Option("The states x: a vector, or whole numbers as 0:10") String states,
      @Option("The actions u, likewise") String actions,
      @Option("The law of the noise w; without one it is 0") Optional<Distribution> noise,
      @Option("The values of the noise, in place of a law") Optional<double[]> noiseValues,
      @Option(value = "Their probabilities; without them, all are equal", usedWith = "noise-values")
          Optional<double[]> noiseProbabilities,
      @Option("The next state, in x, u, w and the stage t, which counts from 0") String transition,
      @Option("The cost of a stage, likewise") String cost,
      @Option(value = "The cost of the last state x", byDefault = "0") String finalCost,
      @Option(value = "When an action may be taken, in x, u and t", byDefault = "1") String allowed,
      @Option(value = "The number of stages", min = 1) int horizon,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public PolicyReport run(Options options, Run run) {
    Function<String, Formula> formula =
        text -> run.use(Language.class).formula(text, options.let(), run);
    DiscreteNoise noise = noise(options, run);
    MultivariateFunction allowed = formula.apply(options.allowed()).function(VARIABLES);
    MultivariateFunction cost = formula.apply(options.cost()).function(VARIABLES);
    MultivariateFunction last = formula.apply(options.finalCost()).function(List.of("x"));
    double[] states = grid(options.states(), run);
    Planner.Plan plan =
        run.use(Planner.class)
            .plan(
                new DecisionProblem(
                    states,
                    grid(options.actions(), run),
                    noise.values(),
                    noise.chances(),
                    formula.apply(options.transition()).function(VARIABLES),
                    at -> allowed.value(at) == 0 ? Double.POSITIVE_INFINITY : cost.value(at),
                    x -> last.value(new double[] {x}),
                    options.horizon()),
                run);
    if (!plan.isFeasible()) {
      run.warn(
          "From some states no allowed action reaches the end. There the value is infinite and the policy is NaN.");
    }
    return PolicyReport.of(states, plan);
  }

  private static double[] grid(String text, Run run) {
    Matcher range = RANGE.matcher(text.strip());
    return range.matches()
        ? IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
            .asDoubleStream()
            .toArray()
        : (double[]) run.use(Converter.class, "vector").convert(text, run);
  }

  private static DiscreteNoise noise(Options options, Run run) {
    if (options.noise().isEmpty()) {
      double[] values = options.noiseValues().orElse(new double[1]);
      return options
          .noiseProbabilities()
          .map(chances -> new DiscreteNoise(values, chances))
          .orElseGet(() -> DiscreteNoise.uniform(values));
    }
    if (options.noiseValues().isPresent() || options.noiseProbabilities().isPresent()) {
      throw new InputException("Give either --noise or --noise-values, not both.");
    }
    return DiscreteNoise.of(options.noise().get(), run);
  }
}
