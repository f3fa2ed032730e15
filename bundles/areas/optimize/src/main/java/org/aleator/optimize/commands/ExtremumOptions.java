package org.aleator.optimize.commands;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.MinimizationProblem.Constraint;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.MultiStartMinimizer;
import org.aleator.optimize.answers.OptimumReport;
import org.aleator.optimize.direct.KinkFallback;
import org.aleator.optimize.objectives.ExpectedObjective;
import org.aleator.optimize.objectives.SampleAverage;

/**
 * What {@code optimize:minimize} and {@code optimize:maximize} share: their options, and all but a
 * sign.
 */
public record ExtremumOptions(
    @Option("The objective; if it has a value for each row of --data, their mean") String f,
    VariableOptions variables,
    @Option("A constraint, with <=, >= or ==") List<String> subjectTo,
    @Option("The method; lbfgs, or augmented-lagrangian for constraints")
        Selection<Minimizer> method,
    @Option(
            value =
                "How many starts: the one given, and others at random. Annealing takes 4, all at random",
            byDefault = "1",
            min = 1,
            max = 1e6)
        int starts,
    @Option("Print the iterates") boolean iterates,
    FormulaInputs inputs,
    ExpectedObjective expectation) {

  private static final Pattern RELATION = Pattern.compile("([^<>=]+)(<=?|>=?|==?)([^<>=]+)");

  OptimumReport solve(int sign, Run run) {
    Language language = run.use(Language.class);
    Scope scope = inputs.scope(List.of(f), run);
    Formula formula = language.formula(f, scope, run);
    List<String> drawn = expectation.variables(scope, run);
    List<String> names =
        variables.names(
            formula.variables().stream().filter(name -> !drawn.contains(name)).toList());
    formula.vector(Stream.concat(names.stream(), drawn.stream()).toList());
    String signed = sign > 0 ? f : "-(" + f + ")";
    MultivariateFunction objective =
        drawn.isEmpty()
            ? SampleAverage.overRows(language.formula(signed, scope, run), names, scope.table())
            : expectation.objective(signed, names, scope, run);
    List<Constraint> constraints =
        subjectTo.stream().map(text -> constraint(text, names, scope, run)).toList();
    Minimizer chosen =
        method.orElse(constraints.isEmpty() ? expectation.usualMethod() : "augmented-lagrangian");
    MinimizationProblem problem =
        variables.space(names, run).minimizing(objective).subjectTo(constraints);
    Minimum minimum = run.use(MultiStartMinimizer.class).minimize(problem, chosen, starts, run);
    minimum = method.given().isEmpty() ? KinkFallback.finish(problem, minimum, run) : minimum;
    expectation.check(objective);
    return OptimumReport.of(
        minimum, names, sign, OptimumReport.bindings(minimum, constraints, subjectTo), iterates);
  }

  private static Constraint constraint(String text, List<String> names, Scope scope, Run run) {
    Matcher sides = RELATION.matcher(text);
    if (!sides.matches()) {
      throw new InputException(
          "--subject-to takes one comparison, such as 'x + y <= 1', not \"" + text + "\".");
    }
    boolean equality = sides.group(2).startsWith("=");
    String excess =
        sides.replaceFirst(sides.group(2).startsWith(">") ? "($3) - ($1)" : "($1) - ($3)");
    return new Constraint(
        run.use(Language.class).formula(excess, scope, run).function(names), equality);
  }
}
