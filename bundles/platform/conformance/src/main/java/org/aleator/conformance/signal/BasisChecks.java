package org.aleator.conformance.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.signal.Basis;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** The basis is orthonormal, and starts with the constant. */
@Component
@Algorithm(
    name = "signal-basis",
    summary = "The basis is orthonormal, and starts with the constant")
public final class BasisChecks implements Conformance<Basis> {
  @Override
  public Class<Basis> kind() {
    return Basis.class;
  }

  @Override
  public void check(Basis method, Checks checks) {
    checks.known(
        "a random series",
        run -> {
          double[] x = new double[method.length(50)];
          run.stream().normals(x, x.length);
          double[] c = method.analyze(x, run);
          Checks.near("the sum of squares", Vectors.dot(c, c), Vectors.dot(x, x), 1e-10);
          Checks.near(
              "the first coefficient", c[0], Arrays.stream(x).sum() / Math.sqrt(x.length), 1e-10);
          double[] back = method.synthesize(c, run);
          for (int i = 0; i < x.length; i++) {
            Checks.near("the rebuilt series", back[i], x[i], 1e-10);
          }
        });
    checks.deterministic(
        "same bits",
        run -> method.analyze(IntStream.range(0, 256).mapToDouble(Math::sin).toArray(), run));
    checks.cancellable(
        "a large problem",
        run -> method.analyze(IntStream.range(0, 4096).mapToDouble(Math::sin).toArray(), run));
  }
}
