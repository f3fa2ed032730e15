package org.aleator.model.frontend.program;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Script;
import org.aleator.model.frontend.syntax.Stmt;

/**
 * Removes the likelihood from a model block: the terms that give a law to observed data, or to what
 * is computed from them.
 */
final class PriorProgram {
  private static final Pattern LAW = Pattern.compile(".*_(lu?p[dm]f|lc?cdf|cdf)");
  private static final Set<String> SIZES = Set.of("size", "rows", "cols", "dims", "num_elements");

  /** The data, and the loop variables that range over their elements. */
  private final Set<String> data = new HashSet<>();

  /** The observed data, and the variables whose values depend on them. */
  private final Set<String> observed = new HashSet<>();

  private int removed;

  private PriorProgram() {}

  static Script of(Script script, Set<String> named) {
    PriorProgram pass = new PriorProgram();
    Stream.of(Script.Section.DATA, Script.Section.TRANSFORMED_DATA)
        .flatMap(section -> script.variables(section).stream())
        .forEach(variable -> pass.data.add(variable.name()));
    for (String name : named) {
      if (!pass.data.contains(name)) {
        throw InputException.unknown("data variable", name, pass.data);
      }
    }
    pass.observed.addAll(named);
    List<Stmt> model = script.statements(Script.Section.MODEL);
    List<Stmt> kept = model;
    for (int known = -1; known < pass.observed.size() + pass.data.size(); ) {
      known = pass.observed.size() + pass.data.size();
      pass.all(script.statements(Script.Section.TRANSFORMED_DATA), false);
      pass.all(script.statements(Script.Section.TRANSFORMED_PARAMETERS), false);
      kept = pass.all(model, false);
    }
    if (pass.removed == 0 && !pass.data.isEmpty()) {
      throw new InputException(
          "No term of the model block was found to be the likelihood. Name the observed data, as in --observed y.");
    }
    Map<Script.Section, List<Stmt>> sections = new HashMap<>(script.sections());
    sections.put(Script.Section.MODEL, kept);
    return new Script(script.source(), script.functions(), sections, script.types());
  }

  private List<Stmt> all(List<Stmt> statements, boolean chosen) {
    return statements.stream().map(statement -> without(statement, chosen)).toList();
  }

  /** A statement is chosen if the observed data decide whether it runs. */
  private Stmt without(Stmt statement, boolean chosen) {
    if (statement instanceof Stmt.Sequence block) {
      return new Stmt.Sequence(all(block.statements(), chosen), block.at());
    } else if (statement instanceof Stmt.For loop) {
      if (loop.last().isEmpty() && data.contains(variable(loop.first()))) {
        data.add(loop.name());
      }
      boolean decided = depends(loop.first()) || loop.last().filter(this::depends).isPresent();
      return new Stmt.For(
          loop.name(),
          loop.first(),
          loop.last(),
          without(loop.body(), chosen || decided),
          loop.at());
    } else if (statement instanceof Stmt.While loop) {
      return new Stmt.While(
          loop.condition(), without(loop.body(), chosen || depends(loop.condition())), loop.at());
    } else if (statement instanceof Stmt.If branch) {
      boolean decided = depends(branch.condition()) || chosen;
      return new Stmt.If(
          branch.condition(),
          without(branch.then(), decided),
          without(branch.otherwise(), decided),
          branch.at());
    } else if (statement instanceof Stmt.Declare local
        && local.value().filter(this::depends).isPresent()) {
      observed.add(local.name());
    } else if (statement instanceof Stmt.Assign assignment && depends(assignment.value())) {
      observed.add(variable(assignment.place()));
    } else if (statement instanceof Stmt.Increment term && !term.jacobian()) {
      return new Stmt.Increment(without(term.value(), chosen), false, term.at());
    } else if ((statement instanceof Stmt.Sample law
            && (isObserved(law.parts().get(0)) || law.parts().get(0) instanceof Expr.Literal))
        || (statement instanceof Stmt.Perform call
            && call.call().function().endsWith("_lp")
            && depends(call.call()))) {
      removed++;
      return new Stmt.Sequence(List.of(), statement.at());
    }
    return statement;
  }

  /** Each term of a sum is judged alone. */
  private Expr without(Expr term, boolean chosen) {
    if (term instanceof Expr.Chain sum && sum.operators().get(0).text().matches("[+-]")) {
      return sum.withParts(sum.parts().stream().map(part -> without(part, chosen)).toList());
    }
    boolean prior =
        term instanceof Expr.Call call
            && LAW.matcher(call.function()).matches()
            && !(call.parts().get(0) instanceof Expr.Literal);
    if (depends(term) || (chosen && !prior)) {
      removed++;
      return new Expr.Literal(0, false, term.at());
    }
    return term;
  }

  /** Whether a variate is observed. Data that are given a law are, from now on. */
  private boolean isObserved(Expr variate) {
    Set<String> names = new HashSet<>();
    collectValues(variate, names);
    if (!names.isEmpty() && data.containsAll(names)) {
      observed.addAll(names);
    }
    return names.stream().anyMatch(observed::contains);
  }

  /** The names whose values make up an expression, and not those that only index them. */
  private static void collectValues(Expr expression, Set<String> names) {
    if (expression instanceof Expr.Name name) {
      names.add(name.name());
    }
    (expression instanceof Expr.Index ? expression.parts().subList(0, 1) : expression.parts())
        .forEach(part -> collectValues(part, names));
  }

  /**
   * A law belongs to its variate, so a prior whose scale is taken from the data is still a prior.
   */
  private boolean depends(Expr expression) {
    if (expression instanceof Expr.Call call && !call.parts().isEmpty()) {
      if (LAW.matcher(call.function()).matches()) {
        return isObserved(call.parts().get(0));
      } else if (SIZES.contains(call.function())) {
        return false;
      }
    }
    return expression instanceof Expr.Name name
        ? observed.contains(name.name())
        : expression.parts().stream().map(this::depends).toList().contains(true);
  }

  private static String variable(Expr place) {
    return place instanceof Expr.Name name
        ? name.name()
        : place.parts().isEmpty() ? "" : variable(place.parts().get(0));
  }
}
