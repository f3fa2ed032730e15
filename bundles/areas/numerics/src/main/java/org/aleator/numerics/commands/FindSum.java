package org.aleator.numerics.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.numerics.Sum;
import org.aleator.api.numerics.Summation;
import org.aleator.numerics.sums.Cancellation;
import org.osgi.service.component.annotations.Component;

/** The sum of a column, or the dot product of two. */
@Component
@Command(
    name = "numerics:sum",
    summary = "Add numbers, or give a dot product, with an error bound",
    example = "--x '[1,1e100,1,-1e100]'")
public final class FindSum implements Operation<FindSum.Options> {
  public record Options(
      NumberOptions source,
      @Option("A second vector, for the dot product with --x") Optional<double[]> y,
      @Option("How to add") Summation method) {}

  @Override
  public Sum run(Options options, Run run) {
    List<double[]> columns = options.source().complete(options.y(), run);
    if (columns.size() > 2
        || (columns.size() == 2 && options.y().isEmpty() && options.source().columns().isEmpty())) {
      throw new InputException(
          "Name one column with --columns for its sum, or two for their dot product.");
    }
    return Cancellation.noted(
        columns.size() == 1
            ? options.method().sum(columns.get(0), run)
            : options.method().dot(columns.get(0), columns.get(1), run),
        run);
  }
}
