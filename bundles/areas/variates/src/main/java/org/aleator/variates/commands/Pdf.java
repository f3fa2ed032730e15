package org.aleator.variates.commands;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.VectorDistribution;
import org.osgi.service.component.annotations.Component;

/** A law's density or mass. */
@Component
@Command(
    name = "variates:pdf",
    summary = "Give a law's density or mass",
    example = "--dist 'gamma(2, 1)' --at 1.5")
public final class Pdf implements Operation<Pdf.Options> {
  public record Options(Query query, @Option("Give the logarithm") boolean log) {}

  @Override
  public Object run(Options options, Run run) {
    Query query = options.query();
    DoubleUnaryOperator shown = options.log() ? log -> log : Math::exp;
    if (query.dist() instanceof VectorDistribution law
        && Double.isInfinite(query.lower())
        && Double.isInfinite(query.upper())) {
      int n = law.dimension();
      double[] at = query.at().values();
      if (at.length != n && query.at().columns() != n) {
        throw new InputException(
            "--at must have "
                + n
                + " values, or that many in each row, and it has "
                + at.length
                + ".");
      }
      return Query.answer(
          IntStream.range(0, at.length / n)
              .mapToDouble(i -> law.logDensity(Arrays.copyOfRange(at, i * n, (i + 1) * n)))
              .map(shown)
              .toArray());
    }
    return query.map(shown.compose(query.law(run)::logDensity), run);
  }
}
