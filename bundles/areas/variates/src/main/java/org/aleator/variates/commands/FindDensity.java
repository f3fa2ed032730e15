package org.aleator.variates.commands;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.variates.samples.FunctionValues;
import org.osgi.service.component.annotations.Component;

/** A law's density or mass. */
@Component
@Command(
    name = "variates:pdf",
    summary = "Give a law's density or mass",
    example = "--dist 'gamma(2, 1)' --at 1.5",
    parts = "rows")
public final class FindDensity implements Operation<FindDensity.Options> {
  public record Options(LawOptions query, @Option("Give the logarithm") boolean log) {}

  @Override
  public FunctionValues run(Options options, Run run) {
    LawOptions query = options.query();
    DoubleUnaryOperator shown = options.log() ? log -> log : Math::exp;
    if (query.dist() instanceof VectorDistribution law
        && Double.isInfinite(query.lower())
        && Double.isInfinite(query.upper())) {
      return FunctionValues.of(law, query.at(), options.log());
    }
    return query.map(shown.compose(query.law(run)::logDensity), run);
  }
}
