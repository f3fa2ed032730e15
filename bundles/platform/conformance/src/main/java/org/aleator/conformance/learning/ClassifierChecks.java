package org.aleator.conformance.learning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.learning.Classifier;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Three classes that lie far apart. */
@Component
@Algorithm(name = "classifier", summary = "Three classes that lie far apart")
public final class ClassifierChecks implements Conformance<Classifier> {
  @Override
  public Class<Classifier> kind() {
    return Classifier.class;
  }

  private static int[] centres(Classifier method, Run run) {
    Classifier.Rule rule =
        method.train(
            Matrix.tabulate(90, 2, (i, j) -> i % 3 * 10 + run.stream().normal()),
            IntStream.range(0, 90).map(i -> i % 3).toArray(),
            3,
            run);
    return method.classify(rule, Matrix.tabulate(3, 2, (i, j) -> 10 * i), run);
  }

  @Override
  public void check(Classifier method, Checks checks) {
    checks.known(
        "the centres",
        run ->
            Checks.require(
                Arrays.equals(centres(method, run), new int[] {0, 1, 2}),
                "a centre is not in its own class"));
    checks.deterministic("same bits", run -> centres(method, run));
    checks.cancellable("stops", run -> centres(method, run));
  }
}
