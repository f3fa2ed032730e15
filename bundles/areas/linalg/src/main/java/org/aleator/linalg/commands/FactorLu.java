package org.aleator.linalg.commands;

import java.util.Arrays;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.direct.Condition;
import org.osgi.service.component.annotations.Component;

/** The LU factors. */
@Component
@Command(
    name = "linalg:lu",
    summary = "Factor a matrix as P A = L U",
    example = "--matrix '[[1,2],[3,4]]'",
    parts = {"l", "u", "permutation"})
public final class FactorLu implements Operation<FactorLu.Options> {
  public record Options(
      @Option("The matrix") Matrix matrix, @Option("How to factor") LuMethod method) {}

  /** The permutation gives the rows of A that L U holds, counting from 1. */
  record Answer(Matrix l, Matrix u, int[] permutation, Verdict verdict) implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    Matrix a = options.matrix();
    Lu lu = options.method().factor(a, run);
    Verdict verdict =
        lu.verdict().isOk() && a.rows() == a.columns()
            ? Condition.judge(Condition.of(a, run), run)
            : lu.verdict();
    return new Answer(
        lu.lower(), lu.upper(), Arrays.stream(lu.order()).map(i -> i + 1).toArray(), verdict);
  }
}
