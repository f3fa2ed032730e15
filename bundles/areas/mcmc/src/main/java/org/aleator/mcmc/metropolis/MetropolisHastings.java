package org.aleator.mcmc.metropolis;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;
import org.aleator.mcmc.statements.StatedProposal;
import org.osgi.service.component.annotations.Component;

/** Metropolis-Hastings with any proposal. */
@Component
@Algorithm(
    name = "metropolis-hastings",
    summary = "Your own proposal, continuous or discrete, with the Hastings correction",
    advice = "For discrete parameters, or moves that suit the problem",
    literature = "Hastings (1970)")
public record MetropolisHastings(
    @Option(
            "A proposal for each variable, as 'x ~ lognormal(log(x_prev), 0.5)'; without any, standard Cauchy steps")
        List<Object> proposal)
    implements Kernel {
  /** With the defaults. */
  public MetropolisHastings() {
    this(List.of());
  }

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    return new HastingsChain(
        target,
        start,
        proposal.isEmpty() ? new CauchySteps() : StatedProposal.of(proposal, target, false, run),
        run);
  }

  private static final class CauchySteps implements Proposal {
    @Override
    public void draw(double[] current, double[] candidate, RandomStream stream) {
      Arrays.setAll(candidate, i -> current[i] + Math.tan(Math.PI * (stream.uniform() - 0.5)));
    }

    /** Symmetric, so it cancels. */
    @Override
    public double logDensity(double[] current, double[] candidate) {
      return 0;
    }
  }
}
