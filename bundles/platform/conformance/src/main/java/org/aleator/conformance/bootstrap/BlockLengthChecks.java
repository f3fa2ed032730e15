package org.aleator.conformance.bootstrap;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BlockLength;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.osgi.service.component.annotations.Component;

/**
 * For an autoregression with coefficient r the best length is the cube root of 6 n r^2 / (1 -
 * r^2)^2.
 */
@Component
@Algorithm(name = "block-length", summary = "The best length for an autoregression")
public final class BlockLengthChecks implements Conformance<BlockLength> {
  @Override
  public Class<BlockLength> kind() {
    return BlockLength.class;
  }

  private static double[] series(double r, Run run) {
    double[] x = new double[4000];
    run.stream().normals(x, x.length);
    for (int t = 1; t < x.length; t++) {
      x[t] += r * x[t - 1];
    }
    return x;
  }

  @Override
  public void check(BlockLength rule, Checks checks) {
    checks.known(
        "an autoregression",
        run -> {
          double meanLog =
              IntStream.range(0, 10)
                      .mapToDouble(i -> Math.log(rule.choose(series(0.5, run), run)))
                      .sum()
                  / 10;
          Checks.near("the mean log of the length", meanLog, Math.log(22.0), Math.log(1.6));
        });
    checks.deterministic("same bits", run -> rule.choose(series(0.5, run), run));
    checks.cancellable("a series", run -> rule.choose(series(0.9, run), run));
    checks.refuses("a series of NaN", run -> rule.choose(series(Double.NaN, run), run));
  }
}
