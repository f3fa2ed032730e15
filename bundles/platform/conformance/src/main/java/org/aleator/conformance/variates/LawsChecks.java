package org.aleator.conformance.variates;

import java.util.Collections;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Laws;
import org.osgi.service.component.annotations.Component;

/** Truncations, mixtures and maxima that have closed forms. */
@Component
@Algorithm(name = "laws", summary = "Truncations, mixtures and maxima with closed forms")
public final class LawsChecks implements Conformance<Laws> {
  @Override
  public Class<Laws> kind() {
    return Laws.class;
  }

  @Override
  public void check(Laws laws, Checks checks) {
    checks.known(
        "an exponential forgets its past",
        run -> {
          Distribution tail =
              laws.truncate(
                  GoodnessOfFit.law("exponential(2)", run), 1000, Double.POSITIVE_INFINITY, run);
          Checks.near("the median", tail.quantile(0.5), 1000 + Math.log(2) / 2, 1e-9);
          Checks.near("the variance", tail.variance(), 0.25, 1e-8);
        });
    checks.known(
        "the greater of two uniforms is beta(2, 1)",
        run ->
            same(
                laws.maximum(Collections.nCopies(2, GoodnessOfFit.law("uniform(0, 1)", run)), run),
                GoodnessOfFit.law("beta(2, 1)", run),
                run));
    checks.known(
        "beta(2, 1) and beta(1, 2) mix to a uniform",
        run ->
            same(
                laws.mixture(
                    new double[] {1, 1},
                    List.of(
                        GoodnessOfFit.law("beta(2, 1)", run), GoodnessOfFit.law("beta(1, 2)", run)),
                    run),
                GoodnessOfFit.law("uniform(0, 1)", run),
                run));
    checks.refuses(
        "an interval with no mass",
        run -> laws.truncate(GoodnessOfFit.law("uniform(0, 1)", run), 2, 3, run).mean());
  }

  private static void same(Distribution law, Distribution expected, Run run) {
    Checks.near("the log density", law.logDensity(0.3), expected.logDensity(0.3), 1e-12);
    Checks.near("a quantile", law.quantile(0.9), expected.quantile(0.9), 1e-12);
    Checks.near("the variance", law.variance(), expected.variance(), 1e-10);
    double[] x = new double[10_000];
    law.draw(run.stream(), x, x.length);
    GoodnessOfFit.require(x, expected, 0);
  }
}
