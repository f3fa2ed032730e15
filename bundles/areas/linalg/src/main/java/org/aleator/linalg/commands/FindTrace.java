package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Trace;
import org.aleator.api.linalg.TraceMethod;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The trace of a matrix, or of a function of it. */
@Component
@Command(
    name = "linalg:trace",
    summary = "Give the trace of A or of f(A)",
    example = "--matrix '[[4,1],[1,3]]' --f 'log(x)'",
    parts = "estimates")
public final class FindTrace implements Operation<FindTrace.Options> {
  public record Options(
      @Option("The square matrix") LinearMap matrix,
      @Option("A function to apply to a symmetric matrix first, such as '1/x'") Optional<String> f,
      @Option(value = "Constants, as a=1,b=2", usedWith = "f") Scope let,
      @Option("How to find it") TraceMethod method) {}

  sealed interface Answer extends Outcome {}

  private record Exact(@Nullable Double value, Verdict verdict) implements Answer {}

  private record Estimated(double estimate, double se, Verdict verdict) implements Answer {}

  @Override
  public Answer run(Options options, Run run) {
    Trace trace =
        options.f().isEmpty()
            ? options.method().of(options.matrix(), run)
            : options
                .method()
                .ofFunction(
                    options.matrix(),
                    SpectralFormulas.parse(options.f().get(), options.let(), run),
                    run);
    return trace.se().isPresent()
        ? new Estimated(trace.value(), trace.se().get(), trace.verdict())
        : new Exact(trace.verdict().isOk() ? trace.value() : null, trace.verdict());
  }
}
