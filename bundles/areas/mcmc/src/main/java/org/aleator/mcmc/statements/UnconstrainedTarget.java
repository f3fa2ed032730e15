package org.aleator.mcmc.statements;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.numerical.BoundTransform;

/** A target in coordinates that range over all numbers, where its priors bound its parameters. */
public final class UnconstrainedTarget implements TargetDensity {
  private final TargetDensity target;
  private final BoundTransform transform;
  private final MultivariateFunction density;

  private UnconstrainedTarget(TargetDensity target, BoundTransform transform) {
    this.target = target;
    this.transform = transform;
    this.density = transform.logDensity(List.of(target.logDensity()));
  }

  /** The target without the bounds of these priors; itself, if they have none. */
  public static TargetDensity of(TargetDensity target, List<String> priors, Run run) {
    Map<String, Interval> ranges = new HashMap<>();
    for (String text : priors) {
      SamplingStatement statement = run.use(Language.class).statement(text, target.scope(), run);
      range(statement, target.scope(), run)
          .ifPresent(range -> ranges.put(statement.variable(), range));
    }
    Interval whole = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    BoundTransform transform =
        new BoundTransform(
            target.coordinates().stream()
                .map(name -> ranges.getOrDefault(Coordinates.base(name), whole))
                .toList());
    return transform.isBounded() ? new UnconstrainedTarget(target, transform) : target;
  }

  /** An end that moves with the other parameters is not used. */
  private static Optional<Interval> range(SamplingStatement statement, Scope scope, Run run) {
    return support(statement, scope, 0.3, run)
        .flatMap(
            first ->
                support(statement, scope, 0.7, run)
                    .map(
                        second ->
                            new Interval(
                                first.lower() == second.lower()
                                    ? first.lower()
                                    : Double.NEGATIVE_INFINITY,
                                first.upper() == second.upper()
                                    ? first.upper()
                                    : Double.POSITIVE_INFINITY)));
  }

  /** The support of a continuous law of one number, when every other parameter has this value. */
  private static Optional<Interval> support(
      SamplingStatement statement, Scope scope, double others, Run run) {
    if (!run.has(Family.class, statement.family())) {
      return Optional.empty();
    }
    double[] parameters = new double[statement.arguments().size()];
    try {
      for (int p = 0; p < parameters.length; p++) {
        Formula argument = statement.arguments().get(p);
        Scope trial = scope;
        for (String name : argument.variables()) {
          trial = trial.with(name, others);
        }
        double[] value = argument.in(trial).evaluate();
        if (value.length != 1) {
          return Optional.empty();
        }
        parameters[p] = value[0];
      }
      return Optional.of(run.use(Family.class, statement.family()).of(parameters))
          .filter(law -> !law.isDiscrete())
          .map(Distribution::support);
    } catch (InputException noLawThere) {
      return Optional.empty();
    }
  }

  @Override
  public List<String> coordinates() {
    return target.coordinates();
  }

  @Override
  public MultivariateFunction logDensity() {
    return density;
  }

  @Override
  public void report(double[] x, double[] quantities, Run run) {
    Arrays.setAll(quantities, j -> transform.bounded(j, x[j]));
  }

  @Override
  public void place(Point values, double[] x, Run run) {
    TargetDensity.super.place(values, x, run);
    for (String name : values.names()) {
      int j = coordinates().indexOf(name);
      x[j] = transform.free(j, x[j]);
      if (!Double.isFinite(x[j])) {
        throw new InputException(
            "--start puts "
                + name
                + " at "
                + values.get(name)
                + ", which is not inside the range of its prior.");
      }
    }
  }

  @Override
  public Optional<String> explain(double[] x, Run run) {
    return target.explain(transform.bounded(x), run);
  }

  @Override
  public Optional<Proposal> prior() {
    return target.prior().map(transform::proposal);
  }
}
