package org.aleator.montecarlo.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.JointDraw;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** Estimates the expectation of a formula of random variables. */
@Component
@Command(
    name = "montecarlo:mean",
    summary = "Estimate the mean of a formula of random variables",
    example = "--f 'x > 2' --draw 'x ~ cauchy(0, 1)' --n 1000000 --seed 1")
public final class Mean implements Operation<Mean.Options> {
  /** Its options. */
  public record Options(
      @Option("The formula whose mean is wanted") String f,
      @Option("A sampling statement, such as 'x ~ normal(0, 1)'; it may use earlier variables")
          List<String> draw,
      @Option(value = "The number of evaluations", byDefault = "100000", min = 2, max = 1e15)
          long n,
      @Option("The estimator") MeanEstimator method,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public Object run(Options options, Run run) {
    if (options.draw().isEmpty()) {
      throw new InputException(
          "--draw is required: a sampling statement such as 'x ~ normal(0, 1)'.");
    }
    Language language = run.use(Language.class);
    JointDraw draws = language.draws(options.draw(), options.let(), run);
    MultivariateFunction f =
        language.formula(options.f(), options.let(), run).function(draws.variables());
    return options.method().estimate(new FormulaSimulation(draws, f), options.n(), run);
  }

  private record FormulaSimulation(JointDraw draws, MultivariateFunction f) implements Simulation {
    @Override
    public double simulate(RandomStream stream) {
      double[] one = new double[1];
      simulate(stream, one, 1);
      return one[0];
    }

    @Override
    public void simulate(RandomStream stream, double[] out, int count) {
      double[][] variables = new double[draws.variables().size()][count];
      draws.draw(stream, variables, count);
      f.values(variables, out, count);
    }
  }
}
