package org.aleator.conformance.regression;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.Smoother;
import org.osgi.service.component.annotations.Component;

/** A line under noise, and the trace of the smoother. */
@Component
@Algorithm(name = "smoother", summary = "A line under noise, and the trace of the smoother")
public final class SmootherChecks implements Conformance<Smoother> {
  @Override
  public Class<Smoother> kind() {
    return Smoother.class;
  }

  private static Smoother.Smooth smooth(Smoother method, double[] x, double[] y, Run run) {
    return method.tune(x, y, run).smooth().apply(y);
  }

  @Override
  public void check(Smoother method, Checks checks) {
    int n = 64;
    double[] x = IntStream.range(0, n).asDoubleStream().toArray();
    double[] noise = ExactDesigns.signs(n, 0);
    double[] y = IntStream.range(0, n).mapToDouble(i -> i / 20.0 + noise[i]).toArray();
    checks.known(
        "the middle of a line",
        run ->
            Checks.near(
                "the fit", method.tune(x, y, run).smooth().apply(y).curve().at(30.5), 1.525, 0.2));
    checks.known(
        "the trace",
        run -> {
          Smoother.Tuned tuned = method.tune(x, y, run);
          Checks.near(
              "df",
              tuned.df().getAsDouble(),
              IntStream.range(0, n)
                  .mapToDouble(i -> tuned.smooth().apply(Matrix.identity(n).row(i)).fitted()[i])
                  .sum(),
              1e-5);
        });
    checks.refuses("constant x", run -> method.tune(new double[n], y, run));
    checks.deterministic("same bits", run -> smooth(method, x, y, run));
    checks.cancellable("stops", run -> smooth(method, x, y, run));
  }
}
