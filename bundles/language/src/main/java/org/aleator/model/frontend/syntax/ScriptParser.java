package org.aleator.model.frontend.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Parses the blocks, functions and statements of a Stan program. */
public final class ScriptParser {
  private static final Set<String> ASSIGNMENTS = Set.of("=", "+=", "-=", "*=", "/=", ".*=", "./=");

  private final Parser parser;
  private final DeclarationParser declarations;
  private int depth;

  private ScriptParser(SourceText source) {
    this.parser = new Parser(source);
    this.declarations = new DeclarationParser(parser);
  }

  /** Parses a program. */
  public static Script script(SourceText source) {
    return new ScriptParser(source).blocks(source);
  }

  /** Parses a text that is one function. */
  public static Routine function(SourceText source) {
    return new ScriptParser(source).routine();
  }

  private Script blocks(SourceText source) {
    boolean hasFunctions = parser.acceptWord("functions");
    Map<String, List<Routine>> functions = hasFunctions ? functions() : Map.of();
    Map<Script.Section, List<Stmt>> sections = new EnumMap<>(Script.Section.class);
    List<Script.Section> order = List.of(Script.Section.values());
    List<String> names = order.stream().map(Script.Section::toString).toList();
    int next = 0;
    while (parser.peek().type() != Token.Type.END) {
      Token first = parser.take();
      String name =
          first.text()
              + (first.text().equals("transformed") || first.text().equals("generated")
                  ? " " + parser.take().text()
                  : "");
      int place = names.indexOf(name);
      if (place < next) {
        throw parser.error(
            first.at(),
            (place < 0 && !name.equals("functions")
                    ? "Expected a block but found \"" + name + "\"."
                    : "This block is out of place.")
                + " The blocks come once each, in this order: functions, "
                + String.join(", ", names)
                + ".");
      }
      next = place + 1;
      sections.put(order.get(place), braces().statements());
    }
    if (sections.isEmpty() && !hasFunctions) {
      throw parser.error(parser.peek().at(), "The program has no blocks.");
    }
    return new Script(source, functions, sections, new IdentityHashMap<>());
  }

  private Map<String, List<Routine>> functions() {
    Map<String, List<Routine>> functions = new LinkedHashMap<>();
    Map<String, Routine> promised = new LinkedHashMap<>();
    Set<String> defined = new HashSet<>();
    parser.expect("{");
    while (!parser.accept("}")) {
      Routine routine = routine();
      String signature = Routine.signature(routine.name(), routine.types());
      boolean forward = routine.body().at() < 0;
      Routine earlier = forward ? promised.put(signature, routine) : promised.remove(signature);
      if (defined.contains(signature) || (forward && earlier != null)) {
        throw parser.error(
            routine.at(), signature + " is declared twice. Remove one, or rename it.");
      } else if (earlier != null && !earlier.result().equals(routine.result())) {
        throw parser.error(
            routine.at(), signature + " was declared to return " + earlier.result() + ".");
      } else if (!forward) {
        defined.add(signature);
        functions.computeIfAbsent(routine.name(), name -> new ArrayList<>()).add(routine);
      }
    }
    for (Routine routine : promised.values()) {
      throw parser.error(
          routine.at(), routine.name() + " is declared and never defined. Give it a body.");
    }
    return functions;
  }

  /** The body of a forward declaration has no place. */
  private Routine routine() {
    Type result = parser.acceptWord("void") ? Type.VOID : declarations.unsized();
    Token name = parser.newName();
    List<String> parameters = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    Set<String> dataOnly = new HashSet<>();
    parser.expect("(");
    if (!parser.accept(")")) {
      do {
        boolean data = parser.acceptWord("data");
        types.add(declarations.unsized());
        parameters.add(parser.newName().text());
        if (data) {
          dataOnly.add(parameters.get(parameters.size() - 1));
        }
      } while (parser.accept(","));
      parser.expect(")");
    }
    Stmt body = parser.accept(";") ? new Stmt.Sequence(List.of(), -1) : statement();
    return new Routine(name.text(), result, parameters, types, dataOnly, body, name.at());
  }

  private Stmt.Sequence braces() {
    int at = parser.peek().at();
    parser.expect("{");
    List<Stmt> statements = new ArrayList<>();
    while (!parser.accept("}")) {
      if (parser.peek().type() == Token.Type.END) {
        throw parser.error(at, "This { is never closed.");
      }
      statements.addAll(declarations.isNext() ? declarations.declarations() : List.of(statement()));
    }
    return new Stmt.Sequence(statements, at);
  }

  private Stmt statement() {
    int at = parser.peek().at();
    if (++depth > Parser.MAX_DEPTH) {
      throw parser.error(
          at,
          "The statements are nested too deeply: the limit is " + Parser.MAX_DEPTH + " levels.");
    }
    Stmt statement = compound(at);
    depth--;
    return statement;
  }

  private Stmt compound(int at) {
    if (parser.peek().is("{") && !opensArray()) {
      return braces();
    } else if (declarations.isNext()) {
      return new Stmt.Sequence(declarations.declarations(), at);
    } else if (parser.accept(";")) {
      return new Stmt.Sequence(List.of(), at);
    } else if (parser.acceptWord("for")) {
      return loop(at);
    } else if (parser.acceptWord("while")) {
      return new Stmt.While(bracketed(), statement(), at);
    } else if (parser.acceptWord("if")) {
      return new Stmt.If(
          bracketed(),
          statement(),
          parser.acceptWord("else") ? statement() : new Stmt.Sequence(List.of(), at),
          at);
    } else if (parser.acceptWord("profile")) {
      if (!(bracketed() instanceof Expr.Text)) {
        throw parser.error(at, "A profile is named by text in quotes.");
      }
      return braces();
    }
    Stmt statement = simple(at);
    parser.expect(";");
    return statement;
  }

  /**
   * Braces hold an array, and not statements, if they close before any semicolon and hold
   * something.
   */
  private boolean opensArray() {
    Token brace = parser.take();
    int open = 1;
    boolean empty = true;
    while (open > 0 && !parser.peek().is(";") && parser.peek().type() != Token.Type.END) {
      Token next = parser.take();
      open += next.is("{") ? 1 : next.is("}") ? -1 : 0;
      empty &= next.is("{") || next.is("}");
    }
    boolean array = open == 0 && !empty && (parser.peek().is("~") || parser.peek().is("["));
    parser.rewind(brace);
    return array;
  }

  private Expr bracketed() {
    parser.expect("(");
    Expr inner = parser.expression();
    parser.expect(")");
    return inner;
  }

  private Stmt loop(int at) {
    parser.expect("(");
    String name = parser.newName().text();
    if (!parser.acceptWord("in")) {
      throw parser.error(parser.peek().at(), "A loop is written for (i in 1:N).");
    }
    Expr first = parser.expression();
    Optional<Expr> last = parser.accept(":") ? Optional.of(parser.expression()) : Optional.empty();
    parser.expect(")");
    return new Stmt.For(name, first, last, statement(), at);
  }

  private Stmt simple(int at) {
    Token first = parser.peek();
    if (parser.acceptWord("break") || parser.acceptWord("continue")) {
      return new Stmt.Jump(first.text().equals("break"), at);
    } else if (parser.acceptWord("return")) {
      return new Stmt.Return(
          parser.peek().is(";") ? Optional.empty() : Optional.of(parser.expression()), at);
    } else if (first.type() == Token.Type.NAME || first.is("(")) {
      Expr place = parser.suffixed();
      Token operator = parser.take();
      if (operator.is("+=")
          && place instanceof Expr.Name name
          && (name.name().equals("target")
              || (name.name().equals("jacobian") && !declarations.hasDeclared("jacobian")))) {
        return new Stmt.Increment(parser.expression(), name.name().equals("jacobian"), at);
      } else if (ASSIGNMENTS.contains(operator.text())
          || (operator.is("<") && parser.peek().at() == operator.at() + 1 && parser.accept("-"))) {
        return new Stmt.Assign(
            place,
            operator.text().substring(0, operator.text().length() - 1),
            parser.expression(),
            at);
      } else if (operator.is(";") && place instanceof Expr.Call call) {
        parser.rewind(operator);
        return call.function().equals("increment_log_prob") && call.parts().size() == 1
            ? new Stmt.Increment(call.parts().get(0), false, at)
            : new Stmt.Perform(call, at);
      }
      parser.rewind(first);
    }
    return sample(at);
  }

  private Stmt sample(int at) {
    List<Expr> parts = new ArrayList<>(List.of(parser.expression()));
    if (!parser.accept("~")) {
      throw parser.error(
          parser.peek().at(),
          "Expected \"=\" or \"~\" but found "
              + parser.peek().describe()
              + "."
              + (parser.peek().type() == Token.Type.NAME
                  ? " Is the word before it a misspelt type?"
                  : ""));
    }
    String family = parser.name().text();
    parser.expect("(");
    parts.addAll(parser.list(")"));
    Optional<Expr> lower = Optional.empty();
    Optional<Expr> upper = Optional.empty();
    if (parser.acceptWord("T")) {
      parser.expect("[");
      lower = parser.peek().is(",") ? lower : Optional.of(parser.expression());
      parser.expect(",");
      upper = parser.peek().is("]") ? upper : Optional.of(parser.expression());
      parser.expect("]");
    }
    return new Stmt.Sample(family, parts, lower, upper, at);
  }
}
