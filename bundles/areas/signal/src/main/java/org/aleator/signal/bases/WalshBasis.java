package org.aleator.signal.bases;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.signal.Basis;
import org.aleator.api.signal.WalshTransform;
import org.osgi.service.component.annotations.Component;

/** The Walsh-Hadamard transform over the root of n, which is its own inverse. */
@Component
@Algorithm(
    name = "wht",
    summary = "Walsh functions, in natural order",
    advice = "For square waves and factorial effects")
public final class WalshBasis implements Basis {
  @Override
  public double[] analyze(double[] x, Run run) {
    double root = Math.sqrt(x.length);
    return Arrays.stream(run.use(WalshTransform.class).transform(x, run))
        .map(value -> value / root)
        .toArray();
  }

  @Override
  public double[] synthesize(double[] coefficients, Run run) {
    return analyze(coefficients, run);
  }
}
