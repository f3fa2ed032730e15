package org.aleator.filtering.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.filtering.Conditional;
import org.aleator.api.filtering.StateSpaceCompiler;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.model.Language;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.model.Scope;
import org.osgi.service.component.annotations.Component;

/** Compiles a model whose laws are sampling statements. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "statements", summary = "Sampling statements in NAME_prev, t and inputs")
public final class StatementCompiler implements StateSpaceCompiler {
  private record Compiled(Conditional law, List<String> names) {}

  @Override
  public StateSpaceModel compile(
      List<String> initial,
      List<String> transition,
      List<String> observe,
      Scope constants,
      Run run) {
    List<SamplingStatement> first = parse("--initial", initial, constants, run);
    List<SamplingStatement> next = parse("--transition", transition, constants, run);
    List<SamplingStatement> seen = parse("--observe", observe, constants, run);
    Set<String> known = new HashSet<>(Set.of("t"));
    first.forEach(statement -> known.add(statement.variable() + "_prev"));
    for (SamplingStatement statement : Stream.concat(first.stream(), seen.stream()).toList()) {
      if (!known.add(statement.variable())
          || constants.constants().containsKey(statement.variable())) {
        throw new InputException(
            "The name " + statement.variable() + " is used for two things. Rename one of them.");
      }
    }
    List<String> inputs =
        Stream.of(first, next, seen)
            .flatMap(List::stream)
            .flatMap(statement -> statement.arguments().stream())
            .flatMap(argument -> argument.variables().stream())
            .filter(name -> !known.contains(StatementVariables.base(name)))
            .distinct()
            .toList();
    Compiled start = law(first, List.of(), List.of(), inputs, run);
    List<String> states = start.names();
    List<String> before =
        states.stream()
            .map(
                name ->
                    StatementVariables.base(name)
                        + "_prev"
                        + name.substring(StatementVariables.base(name).length()))
            .toList();
    Compiled move = law(next, before, states, inputs, run);
    if (!move.names().stream().sorted().toList().equals(states.stream().sorted().toList())) {
      throw new InputException(
          "--initial draws "
              + states
              + " and --transition draws "
              + move.names()
              + ". They must draw the same states.");
    }
    Compiled observation = law(seen, states, List.of(), inputs, run);
    return new StateSpaceModel(
        states, observation.names(), inputs, start.law(), move.law(), observation.law());
  }

  private static List<SamplingStatement> parse(
      String option, List<String> texts, Scope scope, Run run) {
    Language language = run.use(Language.class);
    List<SamplingStatement> all =
        texts.stream()
            .flatMap(text -> Arrays.stream(text.split(";", -1)))
            .filter(text -> !text.isBlank())
            .map(text -> language.statement(text, scope, run))
            .toList();
    if (all.isEmpty()) {
      throw new InputException(option + " is needed: a statement such as 'x ~ normal(0, 1)'.");
    }
    return all;
  }

  /** The coordinates of the value are in the given order, or else in that of the statements. */
  private static Compiled law(
      List<SamplingStatement> statements,
      List<String> given,
      List<String> order,
      List<String> inputs,
      Run run) {
    List<DensityFactor> parts = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (SamplingStatement statement : statements) {
      int[] places = names.stream().mapToInt((order.isEmpty() ? names : order)::indexOf).toArray();
      int offset =
          order.isEmpty()
              ? names.size()
              : order.stream().map(StatementVariables::base).toList().indexOf(statement.variable());
      DensityFactor part =
          DensityFactor.of(
              statement,
              new StatementVariables(given, List.copyOf(names), places, inputs),
              offset,
              run);
      parts.add(part);
      names.addAll(part.names());
    }
    boolean normal =
        parts.stream()
            .allMatch(part -> part instanceof NormalFactor && !part.uses(part.layout.earlier()));
    return new Compiled(
        normal
            ? new NormalProduct(parts.stream().map(NormalFactor.class::cast).toList())
            : new FactorProduct(parts),
        List.copyOf(names));
  }
}
