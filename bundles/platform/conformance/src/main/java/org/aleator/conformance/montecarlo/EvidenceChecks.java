package org.aleator.conformance.montecarlo;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.montecarlo.EvidenceMethod;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/**
 * One observation of 1 with the error sd 2, and a standard normal prior: the evidence is the N(0,
 * 5) density at 1.
 */
@Component
@Algorithm(name = "evidence-method", summary = "The evidence of a normal model")
public final class EvidenceChecks implements Conformance<EvidenceMethod> {
  @Override
  public Class<EvidenceMethod> kind() {
    return EvidenceMethod.class;
  }

  private static double logNormal(double x, double variance) {
    return -(x * x / variance + Math.log(2 * Math.PI * variance)) / 2;
  }

  @Override
  public void check(EvidenceMethod method, Checks checks) {
    checks.known(
        "a normal mean",
        run -> {
          MeanEstimate found = method.logEvidence(new NormalMean(1), 4000, run);
          double se = Objects.requireNonNull(found.se());
          Checks.near(
              "the log evidence",
              Objects.requireNonNull(found.estimate()),
              logNormal(1, 5),
              5 * se);
          Checks.require(se < 0.05, "the standard error is " + se);
        });
    checks.deterministic("same bits", run -> method.logEvidence(new NormalMean(1), 1000, run));
    checks.cancellable("a long run", run -> method.logEvidence(new NormalMean(1), 1_000_000, run));
    checks.refuses(
        "a density that is NaN", run -> method.logEvidence(new NormalMean(Double.NaN), 1000, run));
  }

  private record NormalMean(double observed) implements TargetDensity {
    @Override
    public List<String> coordinates() {
      return List.of("mu");
    }

    @Override
    public MultivariateFunction logDensity() {
      return x -> logNormal(x[0], 1) + logNormal(observed - x[0], 4);
    }

    @Override
    public Optional<Proposal> prior() {
      return Optional.of(
          new Proposal() {
            @Override
            public void draw(double[] current, double[] candidate, RandomStream stream) {
              candidate[0] = stream.normal();
            }

            @Override
            public double logDensity(double[] current, double[] candidate) {
              return logNormal(candidate[0], 1);
            }
          });
    }
  }
}
