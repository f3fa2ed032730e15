package org.aleator.mcmc.statements;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.kernels.Vectors;

/**
 * A target that is written as a formula, sampling statements for a prior, or both; or neither, if
 * conditionals give it.
 */
public final class FormulaTarget implements TargetDensity {
  private final List<String> coordinates;
  private final Scope scope;
  private final Map<String, MultivariateFunction> terms = new LinkedHashMap<>();
  private final Optional<Proposal> prior;

  /** The start, if there is one, gives the lengths of vectors. */
  public FormulaTarget(
      Optional<String> logDensity,
      List<String> priors,
      Scope given,
      Optional<Point> start,
      Run run) {
    Language language = run.use(Language.class);
    List<Formula> formulas = new ArrayList<>();
    logDensity.ifPresent(text -> formulas.add(language.formula(text, given, run)));
    priors.forEach(text -> formulas.add(language.statement(text, given, run).logDensity()));
    List<String> read = formulas.stream().flatMap(formula -> formula.columns().stream()).toList();
    this.scope = read.isEmpty() ? given : given.with(given.table().complete(read, run));
    List<String> started = start.map(Point::names).orElse(List.of());
    List<String> names = new ArrayList<>(formulas.isEmpty() ? started : List.of());
    List<String> offered =
        Stream.concat(
                started.stream().map(Coordinates::base),
                priors.stream().map(text -> language.statement(text, given, run).variable()))
            .toList();
    for (String variable :
        formulas.stream()
            .flatMap(formula -> formula.variables(offered).stream())
            .distinct()
            .toList()) {
      List<String> elements =
          started.stream().filter(name -> Coordinates.base(name).equals(variable)).toList();
      names.addAll(elements.isEmpty() ? List.of(variable) : elements);
    }
    if (names.isEmpty()) {
      throw new InputException(
          "The log density has no variables: each of its names is a column or a constant.");
    }
    this.coordinates = List.copyOf(names);
    formulas.forEach(
        formula ->
            terms.merge(formula.text(), formula.in(scope).sum(coordinates), FormulaTarget::sum));
    boolean whole =
        !priors.isEmpty()
            && priors.size() == names.stream().map(Coordinates::base).distinct().count();
    this.prior = whole ? drawable(priors, run) : Optional.empty();
  }

  private Optional<Proposal> drawable(List<String> priors, Run run) {
    try {
      return Optional.of(StatedProposal.of(priors, this, true, run));
    } catch (InputException densityOnly) {
      return Optional.empty();
    }
  }

  private static MultivariateFunction sum(MultivariateFunction a, MultivariateFunction b) {
    return new MultivariateFunction() {
      @Override
      public double value(double[] x) {
        return a.value(x) + b.value(x);
      }

      @Override
      public double gradient(double[] x, double[] gradient) {
        double[] other = new double[x.length];
        double value = a.gradient(x, gradient) + b.gradient(x, other);
        Vectors.axpy(1, other, 0, gradient, 0, x.length);
        return value;
      }
    };
  }

  @Override
  public List<String> coordinates() {
    return coordinates;
  }

  @Override
  public MultivariateFunction logDensity() {
    return terms.values().stream()
        .reduce(FormulaTarget::sum)
        .orElseThrow(
            () ->
                new InputException(
                    "Give --model or --logdensity. Only --method gibbs, with a conditional law for every variable, needs neither."));
  }

  @Override
  public boolean hasDensity() {
    return !terms.isEmpty();
  }

  @Override
  public Optional<String> explain(double[] x, Run run) {
    return terms.entrySet().stream()
        .filter(term -> !Double.isFinite(term.getValue().value(x)))
        .findFirst()
        .map(
            term ->
                "At "
                    + Point.of(coordinates, x)
                    + " the term "
                    + term.getKey()
                    + " is "
                    + term.getValue().value(x)
                    + ".");
  }

  @Override
  public Optional<Proposal> prior() {
    return prior;
  }

  @Override
  public Scope scope() {
    return scope;
  }
}
