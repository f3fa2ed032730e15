package org.aleator.conformance.filtering;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.filtering.HmmInference;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Any method finds the likelihood of a short chain, and its plain path. */
@Component
@Algorithm(name = "hmm-inference", summary = "A chain of two steps")
public final class HmmChecks implements Conformance<HmmInference> {
  @Override
  public Class<HmmInference> kind() {
    return HmmInference.class;
  }

  private static HmmInference.Problem chain(int steps, double other) {
    return new HmmInference.Problem(
        new double[] {0.5, 0.5},
        Matrix.of(new double[] {0.7, 0.3}, new double[] {0.4, 0.6}),
        Matrix.tabulate(steps, 2, (t, j) -> t % 2 == j ? 0 : Math.log(other)));
  }

  @Override
  public void check(HmmInference method, Checks checks) {
    checks.known(
        "two steps",
        run -> {
          HmmInference.Decoding found = method.infer(chain(2, 0.1), run);
          Checks.near(
              "the log-likelihood",
              found.loglik(),
              Math.log(0.5 * (0.07 + 0.3 + 0.004 + 0.06)),
              1e-12);
          Checks.require(Arrays.equals(found.path(), new int[] {1, 2}), "the path is not 1, 2");
        });
    checks.deterministic("same bits", run -> method.infer(chain(50, 0.5), run));
    checks.cancellable("many steps", run -> method.infer(chain(100_000, 0.5), run));
  }
}
