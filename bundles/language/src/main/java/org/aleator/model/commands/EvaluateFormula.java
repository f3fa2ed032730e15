package org.aleator.model.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.model.analysis.FormulaValue;
import org.osgi.service.component.annotations.Component;

/** Evaluates a formula. */
@Component
@Command(
    name = "model:eval",
    summary = "Give the value and the gradient of a formula",
    example = "--f 'exp(-x^2/2) * y' --at x=0.5,y=3",
    parts = {"fields", "gradient", "hessian", "rows"})
public final class EvaluateFormula implements Operation<EvaluateFormula.Options> {
  public record Options(
      @Option(value = "The formula", positional = true) String f,
      @Option("The values of its variables, as x=1,y=2") Optional<Point> at,
      @Option(value = "Give the Hessian too", usedWith = "at") boolean hessian,
      @Option("A table whose columns it may name") Optional<Table> data,
      @Option("Constants, as a=1,b=[1,2]") Scope let) {}

  @Override
  public FormulaValue run(Options options, Run run) {
    Formula formula =
        run.use(Language.class)
            .formula(
                options.f(), options.data().map(options.let()::with).orElse(options.let()), run);
    List<String> variables = options.at().map(Point::names).orElse(List.of());
    Optional<Table> rows =
        options
            .data()
            .map(
                data ->
                    data.complete(
                        formula.columns().stream()
                            .filter(name -> !variables.contains(name))
                            .toList(),
                        run));
    return FormulaValue.of(
        rows.map(options.let()::with).map(formula::in).orElse(formula),
        options.at(),
        options.hessian(),
        rows,
        run);
  }
}
