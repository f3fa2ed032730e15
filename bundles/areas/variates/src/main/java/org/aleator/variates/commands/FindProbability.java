package org.aleator.variates.commands;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.variates.samples.FunctionValues;
import org.osgi.service.component.annotations.Component;

/** A law's tails. */
@Component
@Command(
    name = "variates:cdf",
    summary = "Give the chance of a value or less, or of more",
    example = "--dist 'normal(0, 1)' --at 30 --upper-tail",
    parts = "rows")
public final class FindProbability implements Operation<FindProbability.Options> {
  public record Options(
      LawOptions query,
      @Option("Give the chance of more than the value") boolean upperTail,
      @Option("Give the logarithm") boolean log) {}

  @Override
  public FunctionValues run(Options options, Run run) {
    Distribution law = options.query().law(run);
    DoubleUnaryOperator lower = options.log() ? law::logCdf : law::cdf;
    DoubleUnaryOperator upper = options.log() ? law::logSurvival : law::survival;
    return options.query().map(options.upperTail() ? upper : lower, run);
  }
}
