package org.aleator.numerics.commands;

import org.aleator.api.Command;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.numerics.Differentiator;
import org.aleator.numerics.derivatives.Derivatives;
import org.osgi.service.component.annotations.Component;

/** The derivative of a formula, or each of its partial derivatives. */
@Component
@Command(
    name = "numerics:derivative",
    summary = "Differentiate a formula at a point",
    example = "--f 'exp(x) * sin(x)' --at 1 --method richardson",
    parts = "value")
public final class Differentiate implements Operation<Differentiate.Options> {
  public record Options(
      @Option("The formula") String f,
      @Option("The point: a number, or x=1,y=2") String at,
      @Option("Constants, as a=1,b=2") Scope let,
      @Option("How to differentiate") Differentiator method) {}

  @Override
  public Derivatives run(Options options, Run run) {
    Formula formula = run.use(Language.class).formula(options.f(), options.let(), run);
    if (!options.at().contains("=")) {
      double[] at = (double[]) run.use(Converter.class, "vector").convert(options.at(), run);
      if (at.length != 1) {
        throw new InputException("--at takes one number, or named ones as x=1,y=2.");
      }
      return Derivatives.of(options.method().at(formula.univariate(), at[0], run));
    }
    Point at = (Point) run.use(Converter.class, "point").convert(options.at(), run);
    return Derivatives.of(formula.function(at.names()), at, options.method(), run);
  }
}
