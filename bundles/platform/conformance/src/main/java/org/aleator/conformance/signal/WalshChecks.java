package org.aleator.conformance.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.signal.WalshTransform;
import org.osgi.service.component.annotations.Component;

/** A transform worked by hand. */
@Component
@Algorithm(name = "walsh", summary = "A transform worked by hand")
public final class WalshChecks implements Conformance<WalshTransform> {
  @Override
  public Class<WalshTransform> kind() {
    return WalshTransform.class;
  }

  @Override
  public void check(WalshTransform method, Checks checks) {
    checks.known(
        "four values",
        run -> {
          Checks.require(
              Arrays.equals(
                  method.transform(new double[] {1, 2, 3, 5}, run), new double[] {11, -3, -5, 1}),
              "the transform is not 11, -3, -5, 1");
        });
    checks.deterministic(
        "same bits",
        run -> method.transform(IntStream.range(0, 256).mapToDouble(Math::sin).toArray(), run));
    checks.cancellable(
        "a large problem",
        run -> method.transform(IntStream.range(0, 4096).mapToDouble(Math::sin).toArray(), run));
    checks.refuses("a length of three", run -> method.transform(new double[3], run));
  }
}
