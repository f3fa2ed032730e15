package org.aleator.variates.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.variates.samples.FunctionValues;
import org.osgi.service.component.annotations.Component;

/** A law's quantiles. */
@Component
@Command(
    name = "variates:quantile",
    summary = "Give the least value with a given chance at or under it",
    example = "--dist 'student_t(3, 0, 1)' --at '[0.025, 0.975]'",
    parts = "rows")
public final class FindQuantile implements Operation<FindQuantile.Options> {
  public record Options(
      LawOptions query, @Option("The chance is that of more than the value") boolean upperTail) {}

  @Override
  public FunctionValues run(Options options, Run run) {
    Distribution law = options.query().law(run);
    return options
        .query()
        .map(
            p -> {
              double x = options.upperTail() ? law.upperQuantile(p) : law.quantile(p);
              if (Double.isInfinite(x) && p > 0 && p < 1) {
                run.warn("A quantile is beyond the range of doubles, and is given as infinite.");
              }
              return x;
            },
            run);
  }
}
