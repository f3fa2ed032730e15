package org.aleator.conformance.optimize;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.LikelihoodMaximizer;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.api.optimize.MinimizationProblem;
import org.osgi.service.component.annotations.Component;

/** The estimate of an exponential mean is the sample mean. */
@Component
@Algorithm(name = "likelihood-maximizer", summary = "An exponential mean")
public final class LikelihoodChecks implements Conformance<LikelihoodMaximizer> {
  @Override
  public Class<LikelihoodMaximizer> kind() {
    return LikelihoodMaximizer.class;
  }

  private static LikelihoodProblem exponential(double start, double... times) {
    VectorFunction rows =
        VectorFunction.of(
            times.length, (m, out) -> Arrays.setAll(out, i -> -Math.log(m[0]) - times[i] / m[0]));
    return new LikelihoodProblem(
        MinimizationProblem.of(
            m -> times.length * Math.log(m[0]) + Arrays.stream(times).sum() / m[0], start),
        rows,
        Optional.of(m -> Matrix.ofColumn(times.length / (m[0] * m[0]))));
  }

  @Override
  public void check(LikelihoodMaximizer maximizer, Checks checks) {
    checks.known(
        "an exponential mean",
        run ->
            Checks.near(
                "the estimate", maximizer.maximize(exponential(1, 1, 2, 9), run).x()[0], 4, 1e-6));
    checks.deterministic("same bits", run -> maximizer.maximize(exponential(1, 1, 2, 9), run));
    checks.cancellable("cancelled", run -> maximizer.maximize(exponential(1, 1, 2, 9), run));
    checks.refuses(
        "a start outside the domain", run -> maximizer.maximize(exponential(-1, 1, 2, 9), run));
  }
}
