package org.aleator.montecarlo.models;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.JointDraw;
import org.aleator.api.model.Language;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.VectorDistribution;

/** The right side of a sampling statement: a law that may depend on the variables before it. */
public final class ConditionalLaw {
  private static final String DRAWN = "drawn_";

  private final String text;
  private final List<String> given;
  private final Scope scope;
  private final Optional<Law> law;
  private final Optional<Family> family;
  private final List<MultivariateFunction> parameters;
  private final RandomVariable.Sampler sampler;
  private final int width;

  /** From the text after the tilde. */
  public ConditionalLaw(String text, List<String> given, Scope scope, Run run) {
    this.text = text;
    this.given = List.copyOf(given);
    this.scope = scope;
    SamplingStatement statement =
        run.use(Language.class).statement(DRAWN + " ~" + text, scope, run);
    if (run.has(Family.class, statement.family())) {
      Family named = run.use(Family.class, statement.family());
      this.family = Optional.of(named);
      this.parameters =
          statement.arguments().stream().map(argument -> argument.function(this.given)).toList();
      boolean fixed =
          parameters.size() != named.parameters().size()
              || statement.arguments().stream()
                  .allMatch(argument -> argument.variables().isEmpty());
      Optional<Distribution> member =
          fixed ? Optional.of(named.of(values(new double[given.size()]))) : Optional.empty();
      this.law = member.map(Law.class::cast);
      this.sampler =
          member
              .map(RandomVariable::samplerOf)
              .orElse(
                  (batch, out) -> named.draw(values(batch), batch.stream(), out[0], batch.count()));
      this.width = 0;
    } else {
      JointDraw joint = run.use(Language.class).draws(List.of(DRAWN + " ~" + text), scope, run);
      this.family = Optional.empty();
      this.parameters = List.of();
      this.law = literal(text, run);
      this.sampler = (batch, out) -> joint.draw(batch.stream(), out, batch.count());
      this.width = joint.variables().contains(DRAWN) ? 0 : joint.variables().size();
    }
  }

  /** A composite or vector law that names constants can be drawn from, but not looked into. */
  private static Optional<Law> literal(String text, Run run) {
    try {
      return Optional.of((Law) run.use(Converter.class, "law").convert(text.strip(), run));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private double[] values(double[] point) {
    return parameters.stream().mapToDouble(parameter -> parameter.value(point)).toArray();
  }

  private double[][] values(Batch batch) {
    return parameters.stream()
        .map(parameter -> Quantity.of(parameter, given.size()).values(batch))
        .toArray(double[][]::new);
  }

  /** The length of a draw; 0 if it is a number. */
  public int width() {
    return width;
  }

  /** Draws from it. */
  public RandomVariable.Sampler sampler() {
    return sampler;
  }

  /** Another law that may depend on the same variables. */
  public ConditionalLaw sibling(String other, Run run) {
    return new ConditionalLaw(other, given, scope, run);
  }

  /** The law, if it is of one number and depends on nothing. */
  public Optional<Distribution> fixed() {
    return law.filter(Distribution.class::isInstance).map(Distribution.class::cast);
  }

  /** The law in one run of a batch, if it is of one number. */
  public Optional<Distribution> at(Batch batch, int run) {
    return fixed()
        .or(
            () ->
                family.map(
                    named ->
                        named.of(
                            values(
                                IntStream.range(0, given.size())
                                    .mapToDouble(j -> batch.x()[j][run])
                                    .toArray()))));
  }

  /** The log density of what was drawn in each run. */
  public BiFunction<Batch, double[][], double[]> logDensity(Run run) {
    if (family.isEmpty()) {
      Law known =
          law.orElseThrow(
              () ->
                  new InputException(
                      "The density of"
                          + text
                          + " is needed here, so write its parameters as numbers."));
      MultivariateFunction density =
          known instanceof VectorDistribution vector
              ? vector::logDensity
              : x -> ((Distribution) known).logDensity(x[0]);
      return (batch, drawn) -> evaluate(density, drawn, batch.count());
    }
    MultivariateFunction density =
        run.use(Language.class)
            .statement(DRAWN + " ~" + text, scope, run)
            .logDensity()
            .function(Stream.concat(given.stream(), Stream.of(DRAWN)).toList());
    return (batch, drawn) -> {
      double[][] all = Arrays.copyOf(batch.x(), given.size() + 1);
      all[given.size()] = drawn[0];
      return evaluate(density, all, batch.count());
    };
  }

  private static double[] evaluate(MultivariateFunction function, double[][] x, int count) {
    double[] out = new double[count];
    function.values(x, out, count);
    return out;
  }
}
