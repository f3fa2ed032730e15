package org.aleator.conformance.variates;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.variates.PathProcess;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/** What any process must do with its default options. Its law is its own affair. */
@Component
@Algorithm(name = "process", summary = "Paths are finite, random and repeatable")
public final class PathProcessChecks implements Conformance<PathProcess> {
  private static final int N = 200;

  @Override
  public Class<PathProcess> kind() {
    return PathProcess.class;
  }

  @Override
  public void check(PathProcess process, Checks checks) {
    checks.known(
        "paths are finite, and differ",
        run -> {
          double[] middle = halfway(process, run);
          Checks.require(
              Arrays.stream(middle).allMatch(Double::isFinite)
                  && Moments.of(middle, N).variance() > 0,
              "they are not");
        });
    checks.known(
        "a maximum is at least its ends",
        run ->
            Checks.require(
                process.prepare(10, run).maximum(1, 2, run.stream()) >= 2, "it is less"));
    checks.deterministic("a seed fixes the paths", run -> halfway(process, run));
  }

  private static double[] halfway(PathProcess process, Run run) {
    PathProcess.Stepper stepper = process.prepare(10, run);
    double[][] state =
        Arrays.stream(stepper.start())
            .mapToObj(value -> DoubleStream.generate(() -> value).limit(N).toArray())
            .toArray(double[][]::new);
    for (int step = 0; step < 5; step++) {
      stepper.advance(step, state, N, run.stream());
    }
    return state[0];
  }
}
