package org.aleator.conformance.numerics;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.numerics.Sum;
import org.aleator.api.numerics.Summation;
import org.osgi.service.component.annotations.Component;

/** Sums are within their own bounds. */
@Component
@Algorithm(name = "summation", summary = "Sums are within their own bounds")
public final class SummationChecks implements Conformance<Summation> {
  @Override
  public Class<Summation> kind() {
    return Summation.class;
  }

  @Override
  public void check(Summation method, Checks checks) {
    checks.known(
        "terms that cancel",
        run -> {
          Sum sum = method.sum(new double[] {1e16, 1, 2, -1e16}, run);
          Checks.near("the sum", sum.value(), 3, Math.min(10, sum.error()));
        });
    checks.known(
        "a dot product",
        run -> {
          Checks.near(
              "the product",
              method.dot(new double[] {1, 2}, new double[] {3, 4}, run).value(),
              11,
              0);
        });
    checks.deterministic(
        "same bits",
        run -> method.sum(IntStream.range(1, 100_000).mapToDouble(i -> 1.0 / i).toArray(), run));
    checks.refuses(
        "a value that is not finite", run -> method.sum(new double[] {1, Double.NaN}, run));
  }
}
