package org.aleator.variates.commands;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Laws;
import org.aleator.variates.samples.FunctionValues;

/** The options that ask about a law at some points. */
public record LawOptions(
    @Option("The law, such as 'gamma(2, 1)'") Law dist,
    @Option("The point, or several") Matrix at,
    @Option(value = "Truncate the law from below", byDefault = "-inf", infinite = true)
        double lower,
    @Option(value = "Truncate the law from above", byDefault = "inf", infinite = true)
        double upper) {
  Distribution law(Run run) {
    if (dist instanceof Distribution law) {
      return run.use(Laws.class).truncate(law, lower, upper, run);
    }
    throw new InputException(
        "The law of a vector has a density, but no distribution function, quantiles or truncation.");
  }

  /** The function's value at the point, or its values at the points. */
  FunctionValues map(DoubleUnaryOperator f, Run run) {
    return FunctionValues.of(f, at.values(), run);
  }
}
