package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.direct.Condition;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The Cholesky factor. */
@Component
@Command(
    name = "linalg:cholesky",
    summary = "Factor a positive definite matrix as L L'",
    example = "--matrix '[[4,2],[2,10]]'",
    parts = "value")
public final class FactorCholesky implements Operation<FactorCholesky.Options> {
  public record Options(
      @Option("The symmetric matrix") Matrix matrix,
      @Option("How to factor") CholeskyMethod method) {}

  record Answer(
      @Nullable Matrix value,
      Optional<Double> logDeterminant,
      Optional<Integer> failingMinor,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    Cholesky factor = options.method().factor(options.matrix().requireSymmetric(), run);
    return factor.verdict().isOk()
        ? new Answer(
            factor.lower(),
            Optional.of(factor.logDeterminant()),
            Optional.empty(),
            Condition.judge(Condition.of(options.matrix(), run), run))
        : new Answer(null, Optional.empty(), Optional.of(factor.failingMinor()), factor.verdict());
  }
}
