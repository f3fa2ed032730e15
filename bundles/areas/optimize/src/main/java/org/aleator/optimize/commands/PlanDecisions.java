package org.aleator.optimize.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.DecisionProblem;
import org.aleator.api.optimize.Planner;
import org.aleator.api.result.Detail;
import org.aleator.api.variates.Distribution;
import org.osgi.service.component.annotations.Component;

/** Stochastic dynamic programming over a finite horizon. */
@Component
@Command(
    name = "optimize:dp",
    summary = "Find the best policy over a finite horizon",
    example =
        "--states 0:2 --actions 0:2 --noise 'binomial(2, 0.5)' --transition 'max(0, x + u - w)' --cost 'u + (x + u - w)^2' --allowed 'x + u <= 2' --horizon 3")
public final class PlanDecisions implements Operation<PlanDecisions.Options> {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,7}):(-?\\d{1,7})");
  private static final List<String> VARIABLES = List.of("x", "u", "w", "t");
  private static final int SLICES = 200;

  public record Options(
      @Option("The states x: a vector, or whole numbers as 0:10") String states,
      @Option("The actions u, likewise") String actions,
      @Option("The law of the noise w; without one it is 0") Optional<Distribution> noise,
      @Option("The values of the noise, in place of a law") Optional<double[]> noiseValues,
      @Option("Their probabilities; without them, all are equal")
          Optional<double[]> noiseProbabilities,
      @Option("The next state, in x, u, w and the stage t, which counts from 0") String transition,
      @Option("The cost of a stage, likewise") String cost,
      @Option(value = "The cost of the last state x", byDefault = "0") String finalCost,
      @Option(value = "When an action may be taken, in x, u and t", byDefault = "1") String allowed,
      @Option(value = "The number of stages", min = 1) int horizon,
      @Option("Constants, as a=1,b=2") Scope let) {}

  private record Answer(double[] states, double[] value, Matrix policy, @Detail Matrix values) {}

  @Override
  public Object run(Options options, Run run) {
    Function<String, Formula> formula =
        text -> run.use(Language.class).formula(text, options.let(), run);
    double[][] noise =
        options
            .noise()
            .map(law -> sliced(law, run))
            .orElseGet(
                () -> {
                  double[] values = options.noiseValues().orElse(new double[1]);
                  return new double[][] {
                    values,
                    options
                        .noiseProbabilities()
                        .orElseGet(
                            () -> Arrays.stream(values).map(w -> 1.0 / values.length).toArray())
                  };
                });
    if (options.noise().isPresent()
        && (options.noiseValues().isPresent() || options.noiseProbabilities().isPresent())) {
      throw new InputException("Give either --noise or --noise-values, not both.");
    }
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
                    noise[0],
                    noise[1],
                    formula.apply(options.transition()).function(VARIABLES),
                    at -> allowed.value(at) == 0 ? Double.POSITIVE_INFINITY : cost.value(at),
                    x -> last.value(new double[] {x}),
                    options.horizon()),
                run);
    if (Arrays.stream(plan.policy().values()).anyMatch(Double::isNaN)) {
      run.warn(
          "From some states no allowed action reaches the end. There the value is infinite and the policy is NaN.");
    }
    return new Answer(states, plan.values().row(0), plan.policy(), plan.values());
  }

  private static double[] grid(String text, Run run) {
    Matcher range = RANGE.matcher(text.strip());
    return range.matches()
        ? IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
            .asDoubleStream()
            .toArray()
        : (double[]) run.use(Converter.class, "vector").convert(text, run);
  }

  /** A discrete law's values with their chances, or the medians of equal slices of any other. */
  private static double[][] sliced(Distribution law, Run run) {
    double first = law.quantile(1e-15);
    if (law.isDiscrete() && law.upperQuantile(1e-15) - first < 100_000) {
      double[] values =
          DoubleStream.iterate(first, w -> w + 1)
              .limit((long) (law.upperQuantile(1e-15) - first) + 1)
              .toArray();
      return new double[][] {
        values, Arrays.stream(values).map(w -> Math.exp(law.logDensity(w))).toArray()
      };
    }
    run.warn(
        "The noise is approximated by the medians of " + SLICES + " slices of equal probability.");
    return new double[][] {
      IntStream.range(0, SLICES).mapToDouble(k -> law.quantile((k + 0.5) / SLICES)).toArray(),
      DoubleStream.generate(() -> 1.0 / SLICES).limit(SLICES).toArray()
    };
  }
}
