package org.aleator.optimize.commands;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.MinimizationProblem.Constraint;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.global.AnnealingMinimum;
import org.aleator.optimize.global.MultiStart;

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

  private record Answer(
      Point estimate,
      double value,
      Optional<Minimum.Sort> point,
      Optional<List<Binding>> constraints,
      @Inline Iterates work,
      Verdict verdict)
      implements Outcome {}

  private record Binding(String constraint, double multiplier, boolean active) {}

  Object solve(int sign, Run run) {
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
    // Annealing reads --starts itself, and has a default of its own.
    Minimizer minimizer =
        chosen instanceof AnnealingMinimum ? chosen : new MultiStart(chosen, starts);
    Minimum minimum =
        minimizer.minimize(variables.problem(objective, names, run).subjectTo(constraints), run);
    expectation.check(objective);
    List<Binding> bindings =
        IntStream.range(0, minimum.multipliers().length)
            .mapToObj(i -> binding(i, constraints.get(i), minimum))
            .toList();
    Minimum.Sort sort =
        sign > 0
            ? minimum.point()
            : minimum.point() == Minimum.Sort.MINIMUM
                ? Minimum.Sort.MAXIMUM
                : minimum.point() == Minimum.Sort.MAXIMUM ? Minimum.Sort.MINIMUM : minimum.point();
    return new Answer(
        Point.of(names, minimum.x()),
        sign * minimum.value() + 0.0,
        Optional.of(sort).filter(known -> known != Minimum.Sort.UNKNOWN),
        Optional.of(bindings).filter(list -> !list.isEmpty()),
        Iterates.of(minimum.progress(), names, "value", sign, iterates),
        minimum.verdict());
  }

  private Binding binding(int i, Constraint constraint, Minimum minimum) {
    double[] normal = new double[minimum.x().length];
    double room = -constraint.g().gradient(minimum.x(), normal);
    boolean active =
        constraint.equality()
            || room <= 1e-5 * Vectors.largest(normal) * (1 + Vectors.largest(minimum.x()));
    return new Binding(subjectTo.get(i), active ? minimum.multipliers()[i] : 0, active);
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
