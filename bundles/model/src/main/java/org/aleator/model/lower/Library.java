package org.aleator.model.lower;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.LanguageFunction;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Family;
import org.aleator.model.graph.Graph;
import org.aleator.model.graph.Node;
import org.aleator.model.syntax.Parser;
import org.aleator.model.syntax.SourceText;

/**
 * The functions that formulas can call: those on whole arrays, those of {@code functions.txt},
 * those of each family of distributions, and those of plugins, in that order.
 */
public final class Library {
  private final Run run;
  private final Densities densities;

  /** With the distributions and plugins that the run can reach. */
  public Library(Run run) {
    this.run = run;
    this.densities = new Densities(run);
  }

  /** Whether the function, given this many arguments, works on each row by itself. */
  public static boolean isRowWise(String name, int arity) {
    return !name.equals("'")
        && !ArrayFunctions.has(name, arity)
        && Definition.find(name, arity).map(Definition::isRowWise).orElse(true);
  }

  Value call(String name, List<Value> arguments, Graph graph) {
    Optional<Value> own =
        builtIn(name, arguments, graph).or(() -> densities.call(name, arguments, graph, this));
    if (own.isPresent()) {
      return own.get();
    }
    Set<Integer> arities = new TreeSet<>(Definition.arities(name));
    ArrayFunctions.arity(name).ifPresent(arities::add);
    if (run.has(LanguageFunction.class, name)) {
      LanguageFunction added = run.use(LanguageFunction.class, name);
      if (added.arity() == arguments.size()) {
        return Value.map(graph, Opaque.of(added.function()), arguments);
      }
      arities.add(added.arity());
    }
    if (!arities.isEmpty()) {
      throw new Mistake(
          name
              + " takes "
              + arities.stream().map(String::valueOf).collect(Collectors.joining(" or "))
              + " argument"
              + (arities.equals(Set.of(1)) ? "" : "s")
              + ", not "
              + arguments.size()
              + ".");
    }
    List<String> known =
        Stream.of(
                ArrayFunctions.names(),
                Definition.names(),
                densities.names(),
                run.names(LanguageFunction.class))
            .<String>flatMap(Collection::stream)
            .sorted()
            .toList();
    String hint =
        run.has(Family.class, name)
            ? " For its log density, write " + name + "_lpdf(x | ...)."
            : InputException.hint(name, known);
    throw new Mistake(
        "There is no function \"" + name + "\"." + (hint.startsWith(" Choose") ? "" : hint));
  }

  private Optional<Value> builtIn(String name, List<Value> arguments, Graph graph) {
    if (ArrayFunctions.has(name, arguments.size())) {
      return Optional.of(ArrayFunctions.call(name, arguments, graph));
    }
    if (name.equals("pow") && arguments.size() == 2) {
      for (int exponent = 1; exponent <= 4; exponent++) {
        if (arguments.get(1).node().is(exponent) && arguments.get(1).shape().isEmpty()) {
          return Optional.of(
              new Value(arguments.get(0).shape(), power(graph, arguments.get(0).node(), exponent)));
        }
      }
    }
    return Definition.find(name, arguments.size())
        .map(definition -> definition.call(arguments, graph, this));
  }

  private static Node power(Graph graph, Node x, int exponent) {
    return exponent == 1
        ? x
        : graph.multiply(power(graph, x, exponent / 2), power(graph, x, exponent - exponent / 2));
  }

  /** The value of a formula of the library's own, with these values for these names. */
  Value expand(String formula, List<String> parameters, List<Value> arguments, Graph graph) {
    SourceText source = new SourceText(formula);
    Names names = new Names(graph, Scope.empty());
    for (int i = 0; i < parameters.size(); i++) {
      names.bind(parameters.get(i), arguments.get(i));
    }
    try {
      return new Lowering(source, graph, names, this).value(Parser.formula(source));
    } catch (InputException e) {
      throw new Mistake(String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }
}
