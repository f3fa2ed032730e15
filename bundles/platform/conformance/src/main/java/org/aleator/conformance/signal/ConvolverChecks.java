package org.aleator.conformance.signal;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.signal.Convolver;
import org.aleator.api.signal.Terms;
import org.osgi.service.component.annotations.Component;

/** Bernoulli masses give binomial ones. */
@Component
@Algorithm(name = "convolver", summary = "Bernoulli masses give binomial ones")
public final class ConvolverChecks implements Conformance<Convolver> {
  @Override
  public Class<Convolver> kind() {
    return Convolver.class;
  }

  @Override
  public void check(Convolver method, Checks checks) {
    checks.known(
        "six fair coins",
        run -> {
          double[] masses =
              method.convolve(new Terms(List.of(new double[] {0.5, 0.5}), 6), run).value();
          Checks.near("the length", masses.length, 7, 0);
          Checks.near("the mass at 2", masses[2], 15.0 / 64, 1e-12);
        });
    checks.deterministic(
        "same bits",
        run ->
            method.convolve(
                new Terms(List.of(IntStream.range(0, 5).mapToDouble(Math::sin).toArray()), 2),
                run));
    checks.refuses(
        "an overflow",
        run -> method.convolve(new Terms(List.of(new double[] {1e200, 1e200}), 2), run));
  }
}
