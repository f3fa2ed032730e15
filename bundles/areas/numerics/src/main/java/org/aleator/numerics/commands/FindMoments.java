package org.aleator.numerics.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.numerics.moments.ColumnMoments;
import org.osgi.service.component.annotations.Component;

/** The moments of one column, or of each of several. */
@Component
@Command(
    name = "numerics:moments",
    summary = "Give the mean, variance and higher moments, and their condition number",
    example = "--x '[1000000004,1000000007,1000000013,1000000016]'",
    parts = "columns")
public final class FindMoments implements Operation<FindMoments.Options> {
  public record Options(NumberOptions source, @Option("How to find them") MomentMethod method) {}

  @Override
  public ColumnMoments run(Options options, Run run) {
    return ColumnMoments.of(options.source().table(Optional.empty()), options.method(), run);
  }
}
