package org.aleator.mcmc.metropolis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.statements.StatedProposal;
import org.osgi.service.component.annotations.Component;

/** The independence sampler. */
@Component
@Algorithm(
    name = "independence",
    summary = "Proposals that ignore the current point",
    advice = "When a law with heavier tails than the target's is close to it",
    literature = "Tierney (1994)")
public record Independence(
    @Option(
            "A proposal for each variable, as 'x ~ normal(0, 3)'; without any, the prior, or else a t law fitted in warm-up")
        List<Object> proposal)
    implements Kernel {
  /** With the defaults. */
  public Independence() {
    this(List.of());
  }

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    Optional<Proposal> given =
        proposal.isEmpty()
            ? target.prior()
            : Optional.of(StatedProposal.of(proposal, target, true, run));
    return given.isPresent()
        ? new HastingsChain(target, start, given.get(), run)
        : new Fitted(target, start);
  }

  /**
   * Walks during warm-up, and then proposes from a t law with the mean and covariance that it saw.
   */
  private static final class Fitted extends AdaptiveWalkChain {
    private static final double DEGREES = 4;

    private double[] centre;
    private boolean walking;

    Fitted(TargetDensity target, double[] start) {
      super(target, start);
      centre = new double[n];
    }

    @Override
    public void warmUp(int iteration, int length, Run run) {
      walking = true;
      super.warmUp(iteration, length, run);
      walking = false;
      centre = past.mean();
    }

    @Override
    double propose(double[] current, double[] copy, RandomStream stream) {
      if (walking) {
        return super.propose(current, copy, stream);
      }
      double chiSquare = -2 * Math.log(stream.uniform() * stream.uniform());
      stream.normals(noise, n);
      System.arraycopy(centre, 0, copy, 0, n);
      metric.addProduct(Math.sqrt(DEGREES / chiSquare), noise, copy);
      return logProposal(current) - logProposal(copy);
    }

    private double logProposal(double[] x) {
      Arrays.setAll(noise, i -> x[i] - centre[i]);
      covariance.standardise(noise);
      return -(DEGREES + n) / 2 * Math.log1p(Vectors.dot(noise, noise) / DEGREES);
    }
  }
}
