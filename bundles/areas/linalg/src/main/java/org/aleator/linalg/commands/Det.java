package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Determinant;
import org.aleator.api.linalg.DeterminantMethod;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A determinant and its log. */
@Component
@Command(
    name = "linalg:det",
    summary = "Give a determinant and its log",
    example = "--matrix '[[1,2],[3,4]]'")
public final class Det implements Operation<Det.Options> {
  public record Options(
      @Option("The square matrix") LinearMap matrix,
      @Option("How to find it") DeterminantMethod method) {}

  private record Exact(
      @Nullable Double value,
      @Nullable Double logDeterminant,
      @Nullable Integer sign,
      Verdict verdict)
      implements Outcome {}

  private record Estimated(
      @Nullable Double estimate,
      @Nullable Double se,
      double logDeterminant,
      double logDeterminantSe,
      int sign) {}

  @Override
  public Object run(Options options, Run run) {
    Determinant d = options.method().of(options.matrix(), run);
    if (!d.verdict().isOk()) {
      return new Exact(null, null, null, d.verdict());
    }
    boolean fits =
        d.sign() == 0 || (Double.isFinite(d.value()) && Math.abs(d.value()) >= Double.MIN_NORMAL);
    if (!fits) {
      run.warn(
          "The determinant "
              + (d.log() > 0 ? "overflows" : "underflows")
              + " a double. Use log_determinant and sign.");
    }
    Double value = fits ? d.value() : null;
    if (d.logSe().isEmpty()) {
      return new Exact(value, d.log(), d.sign(), Verdict.OK);
    }
    double se = d.logSe().get();
    return new Estimated(value, fits ? Math.abs(d.value()) * se : null, d.log(), se, d.sign());
  }
}
