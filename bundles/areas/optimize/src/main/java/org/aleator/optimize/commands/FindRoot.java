package org.aleator.optimize.commands;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.api.result.Interval;
import org.aleator.numerical.RootJudge;
import org.aleator.optimize.answers.RootReport;
import org.osgi.service.component.annotations.Component;

/** Solves an equation or a system. */
@Component
@Command(
    name = "optimize:root",
    summary = "Solve an equation or a system of them",
    example = "--f 'x^3 - 2*x - 5' --lower 1 --upper 4",
    parts = {"trace", "estimates"})
public final class FindRoot implements Operation<FindRoot.Options> {
  private static final Pattern EQUATION = Pattern.compile("([^=<>!]+)==?([^=]+)");

  public record Options(
      @Option("A formula that is to be zero, or an equation; one for each unknown") List<String> f,
      @Option("Where to begin, as x=1,y=2") Optional<Point> start,
      @Option("The lower end of a bracket") Optional<Double> lower,
      @Option("The upper end") Optional<Double> upper,
      @Option("The method; brent for a bracket and newton for a start")
          Selection<RootFinder> method,
      @Option("Print the iterates") boolean iterates,
      FormulaInputs inputs) {}

  @Override
  public RootReport run(Options options, Run run) {
    if (options.f().isEmpty()
        || options.lower().isPresent() != options.upper().isPresent()
        || (options.lower().isEmpty() && options.start().isEmpty())) {
      throw new InputException("Give --f, and either --start or both --lower and --upper.");
    }
    List<String> sides =
        options.f().stream()
            .map(
                text ->
                    EQUATION.matcher(text).matches()
                        ? EQUATION.matcher(text).replaceFirst("($1) - ($2)")
                        : text)
            .toList();
    Scope scope = options.inputs().scope(sides, run);
    Language language = run.use(Language.class);
    sides.forEach(side -> language.formula(side, scope, run));
    Formula system =
        language.formula(sides.size() == 1 ? sides.get(0) : sides.toString(), scope, run);
    List<String> names =
        new VariableOptions(options.start(), Optional.empty(), Optional.empty())
            .names(system.variables());
    VectorFunction function = system.vector(names);
    Optional<Interval> bracket =
        options.lower().map(lower -> new Interval(lower, options.upper().orElseThrow()));
    double[] start =
        options
            .start()
            .map(Point::values)
            .orElseGet(
                () ->
                    names.stream()
                        .mapToDouble(
                            name ->
                                bracket.orElseThrow().lower() / 2
                                    + bracket.orElseThrow().upper() / 2)
                        .toArray());
    RootProblem problem = new RootProblem(function, start, bracket);
    RootFinder method = options.method().orElse(bracket.isPresent() ? "brent" : "newton");
    Root root = RootJudge.confirmed(method, problem, method.solve(problem, run));
    return RootReport.of(root, problem, names, options.iterates());
  }
}
