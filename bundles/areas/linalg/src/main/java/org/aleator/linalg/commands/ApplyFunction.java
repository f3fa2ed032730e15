package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.spectral.MatrixFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A function of a symmetric matrix. */
@Component
@Command(
    name = "linalg:function",
    summary = "Apply a function to a symmetric matrix: its square root, log, exp or any formula",
    example = "--matrix '[[5,4],[4,5]]' --f 'sqrt(x)'",
    parts = "value")
public final class ApplyFunction implements Operation<ApplyFunction.Options> {
  public record Options(
      @Option("The symmetric matrix") Matrix matrix,
      @Option("The function: a name such as sqrt, or a formula such as '1/(1+x)'") String f,
      @Option("Constants, as a=1,b=2") Scope let) {}

  record Answer(@Nullable Matrix value, Verdict verdict) implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    Eigen mapped =
        MatrixFunction.spectrum(
            options.matrix(), SpectralFormulas.parse(options.f(), options.let(), run), run);
    return new Answer(mapped.verdict().isOk() ? mapped.map(x -> x, run) : null, mapped.verdict());
  }
}
