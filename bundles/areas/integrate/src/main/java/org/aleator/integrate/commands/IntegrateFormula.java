package org.aleator.integrate.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.integrate.answers.IntegralReport;
import org.osgi.service.component.annotations.Component;

/** Integrates a formula of one variable. */
@Component
@Command(
    name = "integrate:quad",
    summary = "Integrate a formula of one variable",
    example = "--f 'exp(-x^2)' --lower -inf --upper inf",
    parts = {"fields", "estimates", "table"})
public final class IntegrateFormula implements Operation<IntegrateFormula.Options> {
  public record Options(
      @Option("The integrand") String f,
      @Option(value = "The lower limit", infinite = true) double lower,
      @Option(value = "The upper limit", infinite = true) double upper,
      @Option("Points at which the integrand jumps, peaks or is singular")
          Optional<double[]> breaks,
      @Option("The method") Integrator method,
      @Option("A table whose columns the formula may name") Optional<Table> data,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public IntegralReport run(Options options, Run run) {
    UnivariateFunction f = formula(options.f(), options.data(), options.let(), run).univariate();
    Integral integral =
        new Integral(f, options.lower(), options.upper(), options.breaks().orElse(new double[0]));
    return new IntegralReport(options.method().integrate(integral, run));
  }

  /** The formula, over the rows that are complete in its columns. */
  static Formula formula(String text, Optional<Table> data, Scope constants, Run run) {
    Formula formula =
        run.use(Language.class).formula(text, data.map(constants::with).orElse(constants), run);
    return data.map(table -> formula.in(constants.with(table.complete(formula.columns(), run))))
        .orElse(formula);
  }
}
