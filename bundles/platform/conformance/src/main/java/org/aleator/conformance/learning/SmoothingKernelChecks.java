package org.aleator.conformance.learning;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.learning.SmoothingKernel;
import org.osgi.service.component.annotations.Component;

/** A symmetric density of variance 1. */
@Component
@Algorithm(name = "smoothing-kernel", summary = "A symmetric density of variance 1")
public final class SmoothingKernelChecks implements Conformance<SmoothingKernel> {
  private static final int CELLS = 200_000;

  @Override
  public Class<SmoothingKernel> kind() {
    return SmoothingKernel.class;
  }

  @Override
  public void check(SmoothingKernel kernel, Checks checks) {
    checks.known("the mass", run -> Checks.near("the integral", moment(kernel, 0), 1, 1e-4));
    checks.known("symmetry", run -> Checks.near("the mean", moment(kernel, 1), 0, 1e-9));
    checks.known("the variance", run -> Checks.near("the variance", moment(kernel, 2), 1, 1e-4));
    checks.known(
        "the reach",
        run -> Checks.near("the value beyond it", kernel.at(1.01 * kernel.reach()), 0, 1e-15));
  }

  private static double moment(SmoothingKernel kernel, int power) {
    double width = 2 * kernel.reach() / CELLS;
    return width
        * IntStream.range(0, CELLS)
            .mapToDouble(i -> (i + 0.5) * width - kernel.reach())
            .map(x -> Math.pow(x, power) * kernel.at(x))
            .sum();
  }
}
