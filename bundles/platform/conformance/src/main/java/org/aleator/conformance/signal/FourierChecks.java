package org.aleator.conformance.signal;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.FourierTransform;
import org.osgi.service.component.annotations.Component;

/** An impulse gives the roots of unity, and back. */
@Component
@Algorithm(name = "fourier", summary = "An impulse gives the roots of unity, and back")
public final class FourierChecks implements Conformance<FourierTransform> {
  @Override
  public Class<FourierTransform> kind() {
    return FourierTransform.class;
  }

  @Override
  public void check(FourierTransform method, Checks checks) {
    checks.known(
        "a delayed impulse",
        run -> {
          int n = method.quickLength(60);
          double[] impulse = new double[n];
          impulse[3] = 1;
          ComplexVector y = method.forward(ComplexVector.of(impulse), run);
          ComplexVector back = method.inverse(y, run);
          for (int k = 0; k < n; k++) {
            Checks.near("a real part", y.real()[k], Math.cos(6 * Math.PI * k / n), 1e-12);
            Checks.near(
                "an imaginary part", y.imaginary()[k], -Math.sin(6 * Math.PI * k / n), 1e-12);
            Checks.near("the inverse", back.real()[k], impulse[k], 1e-12);
          }
        });
    checks.deterministic(
        "same bits",
        run ->
            method.forward(
                ComplexVector.of(IntStream.range(0, 256).mapToDouble(Math::sin).toArray()), run));
    checks.cancellable(
        "a large problem",
        run ->
            method.forward(
                ComplexVector.of(IntStream.range(0, 4096).mapToDouble(Math::sin).toArray()), run));
  }
}
