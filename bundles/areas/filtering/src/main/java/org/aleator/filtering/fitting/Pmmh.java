package org.aleator.filtering.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.mcmc.Summary;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.result.Status;
import org.osgi.service.component.annotations.Component;

/**
 * Metropolis on an unbiased estimate of the likelihood, whose draws are from the exact posterior.
 */
@Component
@Algorithm(
    name = "pmmh",
    summary = "Particle marginal Metropolis-Hastings",
    advice =
        "For a simulated likelihood; use enough particles that its logarithm varies by about 1",
    literature = "Andrieu, Doucet and Holenstein (2010)")
public record Pmmh(
    @Option(value = "The number of chains", min = 1, max = 10000) int chains,
    @Option(value = "The transitions that tune each chain and are not kept", min = 0) int warmup,
    @Option(value = "The draws to keep from each chain", min = 1) int draws)
    implements StateSpaceFitter {
  /** The defaults. */
  public Pmmh() {
    this(4, 500, 1000);
  }

  @Override
  public Fit fit(Problem problem, Run run) {
    if (problem.logPrior().isEmpty()) {
      run.warn("There is no --prior, so the prior is flat, and the posterior may be improper.");
    }
    ParameterScaling scaling = new ParameterScaling(problem.start());
    MultivariateFunction prior = problem.logPrior().orElse(theta -> 0);
    if (!Double.isFinite(prior.value(problem.start().values()))) {
      throw new InputException(
          "The prior has no density at the start, " + problem.start() + ". Move --start.");
    }
    List<String> names = problem.start().names();
    Kernel metropolis = run.use(Kernel.class, "adaptive-metropolis");
    // Each chain's filter draws on that chain's stream, so the likelihood joins the target only
    // here.
    Kernel kernel =
        (target, start, chain) ->
            metropolis.init(
                TargetDensity.of(
                    names,
                    u -> {
                      double logPrior = target.logDensity().value(u);
                      return Double.isFinite(logPrior)
                          ? logPrior
                              + chain.nested(
                                  own -> problem.loglik().applyAsDouble(scaling.parameters(u), own),
                                  warning -> {})
                          : Double.NEGATIVE_INFINITY;
                    }),
                start,
                chain);
    Posterior posterior =
        run.use(Sampler.class)
            .sample(
                new SamplingProblem(new Prior(scaling, prior), kernel, chains, warmup, draws)
                    .from(Point.of(names, scaling.origin())),
                run);
    Map<String, Optional<Double>> se = new LinkedHashMap<>();
    double[] means = new double[names.size()];
    for (int i = 0; i < means.length; i++) {
      Optional<Summary> summary = Optional.ofNullable(posterior.parameters().get(names.get(i)));
      means[i] = summary.map(Summary::mean).orElse(Double.NaN);
      se.put(names.get(i), summary.map(Summary::sd));
    }
    double loglik =
        posterior.verdict().status() == Status.CANCELLED
            ? Double.NaN
            : problem.loglik().applyAsDouble(means, run);
    return new Fit(Point.of(names, means), se, loglik, Optional.of(posterior), posterior.verdict());
  }

  private record Prior(ParameterScaling scaling, MultivariateFunction density)
      implements TargetDensity {
    @Override
    public List<String> coordinates() {
      return scaling.start().names();
    }

    @Override
    public MultivariateFunction logDensity() {
      return u -> density.value(scaling.parameters(u));
    }

    @Override
    public void report(double[] u, double[] quantities, Run run) {
      System.arraycopy(scaling.parameters(u), 0, quantities, 0, u.length);
    }
  }
}
