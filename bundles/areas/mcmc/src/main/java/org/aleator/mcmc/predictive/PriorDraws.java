package org.aleator.mcmc.predictive;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.model.Model;
import org.aleator.api.model.ModelData;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.statements.Coordinates;

/** Draws from a prior, and the data that they replicate. */
public final class PriorDraws {
  private PriorDraws() {}

  /** The quantities y_rep and y_sim, by the name y of the data that they stand for. */
  static Map<String, String> replicated(List<String> quantities) {
    Map<String, String> twins = new LinkedHashMap<>();
    quantities.stream()
        .map(Coordinates::base)
        .filter(name -> name.endsWith("_rep") || name.endsWith("_sim"))
        .forEach(name -> twins.putIfAbsent(name.substring(0, name.length() - 4), name));
    return twins;
  }

  /** The model without its likelihood. Data that it replicates are observed, as are those named. */
  public static Model prior(Model model, ModelData data, Collection<String> named, Run run) {
    Set<String> observed = new HashSet<>(replicated(model.quantities()).keySet());
    observed.retainAll(data.values().asMap().keySet());
    observed.addAll(named);
    return model.withoutLikelihood(observed, run);
  }

  /** A prior's gradient is cheap and its tails are long, so its steps are made small. */
  public static Kernel kernel(Run run) {
    return run.use(Kernel.class, "nuts", Arguments.of("adapt-delta", 0.95));
  }

  /** A prior that cannot be sampled is most often improper, and the verdict says so. */
  static Posterior of(SamplingProblem prior, Run run) {
    Posterior draws =
        run.nested(
            own -> own.use(Sampler.class).sample(prior, own),
            warning -> {
              if (!warning.contains("undefined")) {
                run.warn("In sampling the prior: " + warning);
              }
            });
    boolean lost =
        draws.verdict().status() == Status.NOT_CONVERGED
            || prior.target().quantities().subList(0, prior.target().parameterCount()).stream()
                .anyMatch(name -> !(Vectors.largest(draws.draws().pooled(name)) < 1e100));
    return !lost
        ? draws
        : new Posterior(
            draws.parameters(),
            draws.chains(),
            draws.iterations(),
            draws.evaluations(),
            draws.acceptance(),
            draws.divergences(),
            draws.ebfmi(),
            draws.draws(),
            Verdict.notConverged(
                "The prior could not be sampled. It is improper if an unbounded parameter has no law of its own: give each parameter one."));
  }
}
