package org.aleator.conformance.learning;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Two groups that lie far apart. */
@Component
@Algorithm(name = "clusterer", summary = "Two groups that lie far apart")
public final class ClustererChecks implements Conformance<Clusterer> {
  @Override
  public Class<Clusterer> kind() {
    return Clusterer.class;
  }

  /** A method that insists on a number of clusters or a threshold is given one. */
  private static Clusterer suited(Clusterer method, Run run) {
    return run.names(Clusterer.class).stream()
        .filter(name -> run.use(Clusterer.class, name).equals(method))
        .flatMap(
            name ->
                Stream.of("k", "threshold").flatMap(option -> given(name, option, run).stream()))
        .findFirst()
        .orElse(method);
  }

  private static Optional<Clusterer> given(String name, String option, Run run) {
    try {
      return Optional.of(run.use(Clusterer.class, name, Arguments.of(option, "2")));
    } catch (InputException lacksTheOption) {
      return Optional.empty();
    }
  }

  @Override
  public void check(Clusterer method, Checks checks) {
    Matrix points = Matrix.tabulate(40, 1, (i, j) -> i % 2 * 1000 + i / 4.0);
    checks.known(
        "two groups",
        run ->
            Checks.require(
                Arrays.equals(
                    suited(method, run).cluster(points, run).labels(),
                    IntStream.range(0, 40).map(i -> i % 2).toArray()),
                "the groups were not found"));
    checks.deterministic("same bits", run -> suited(method, run).cluster(points, run));
    checks.cancellable("stops", run -> suited(method, run).cluster(points, run));
  }
}
