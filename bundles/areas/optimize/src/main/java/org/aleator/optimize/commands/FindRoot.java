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
import org.aleator.api.result.Inline;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.IterationHistory;
import org.osgi.service.component.annotations.Component;

/** Solves an equation or a system. */
@Component
@Command(
    name = "optimize:root",
    summary = "Solve an equation or a system of them",
    example = "--f 'x^3 - 2*x - 5' --lower 1 --upper 4")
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

  private record Answer(
      Point estimate,
      double residual,
      Optional<Double> order,
      Optional<Long> multiplicity,
      @Inline Iterates work,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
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
    Root root =
        options
            .method()
            .orElse(bracket.isPresent() ? "brent" : "newton")
            .solve(new RootProblem(function, start, bracket), run);
    boolean ok = root.verdict().isOk();
    return new Answer(
        Point.of(names, root.x()),
        root.residual(),
        ok ? order(root) : Optional.empty(),
        ok && start.length == 1 ? multiplicity(function, root.x()[0]) : Optional.empty(),
        Iterates.of(root.progress(), names, "residual", 1, options.iterates()),
        root.verdict());
  }

  /**
   * From the errors of the iterates that are not yet at the level of rounding: near 1 if they fall
   * steadily, else the ratio of their logarithms' last falls.
   */
  private static Optional<Double> order(Root root) {
    double floor = 1e-11 * (Vectors.largest(root.x()) + IterationHistory.LEAST_SIZE);
    double[] logs =
        root.progress().iterates().stream()
            .mapToDouble(row -> Vectors.largest(Vectors.plus(root.x(), -1, row)))
            .takeWhile(error -> error > floor)
            .map(Math::log)
            .toArray();
    int last = logs.length - 1;
    int stride = Math.max(1, last / 4);
    return last < 2
        ? Optional.empty()
        : Optional.of(
                Math.pow(
                    (logs[last] - logs[last - stride])
                        / (logs[last - stride] - logs[last - 2 * stride]),
                    1.0 / stride))
            .filter(Double::isFinite);
  }

  /** Near a root of multiplicity m, doubling the distance multiplies the function by 2^m. */
  private static Optional<Long> multiplicity(VectorFunction function, double root) {
    double[] near = new double[1];
    double[] far = new double[1];
    double distance = 2e-3 * (Math.abs(root) + 0.1);
    function.value(new double[] {root + distance}, near);
    function.value(new double[] {root + 2 * distance}, far);
    double power = Math.log(far[0] / near[0]) / Math.log(2);
    return Math.abs(power - Math.rint(power)) < 0.2 && power > 0.5
        ? Optional.of(Math.round(power))
        : Optional.empty();
  }
}
