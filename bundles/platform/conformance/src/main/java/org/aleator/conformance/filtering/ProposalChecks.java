package org.aleator.conformance.filtering;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.filtering.ParticleProposal;
import org.aleator.api.filtering.Step;
import org.osgi.service.component.annotations.Component;

/** Any proposal's weights make up for it. */
@Component
@Algorithm(name = "particle-proposal", summary = "The likelihood of a guided filter")
public final class ProposalChecks implements Conformance<ParticleProposal> {
  @Override
  public Class<ParticleProposal> kind() {
    return ParticleProposal.class;
  }

  @Override
  public void check(ParticleProposal proposal, Checks checks) {
    Function<Run, Double> density =
        run -> {
          int count = 4000;
          double[][] x = new double[1][count];
          double[] ratios =
              proposal
                  .prepare(NoisyRandomWalk.model(run), run)
                  .propose(
                      new Step(2, new double[0]),
                      new double[1][count],
                      new double[] {1},
                      run.stream(),
                      x,
                      count);
          return IntStream.range(0, count)
                  .mapToDouble(i -> Math.exp(ratios[i] - 0.5 * Math.pow(1 - x[0][i], 2)))
                  .sum()
              / count;
        };
    checks.known(
        "one step",
        run ->
            Checks.near(
                "the weighted density", density.apply(run), Math.exp(-0.25) / Math.sqrt(2), 0.03));
    checks.deterministic("same bits", density);
  }
}
