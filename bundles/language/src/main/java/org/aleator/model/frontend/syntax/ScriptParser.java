package org.aleator.model.frontend.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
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
    return new ScriptParser(source).routine().orElseThrow();
  }

  private Script blocks(SourceText source) {
    Map<String, List<Routine>> functions = new LinkedHashMap<>();
    if (parser.acceptWord("functions")) {
      parser.expect("{");
      while (!parser.accept("}")) {
        routine()
            .ifPresent(
                routine ->
                    functions
                        .computeIfAbsent(routine.name(), name -> new ArrayList<>())
                        .add(routine));
      }
    }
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
    if (sections.isEmpty()) {
      throw parser.error(parser.peek().at(), "The program has no blocks.");
    }
    return new Script(source, functions, sections);
  }

  /** None for a forward declaration, which nothing needs. */
  private Optional<Routine> routine() {
    Type result = declarations.unsized();
    Token name = parser.name();
    List<String> parameters = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    parser.expect("(");
    if (!parser.accept(")")) {
      do {
        types.add(declarations.unsized());
        parameters.add(parser.name().text());
      } while (parser.accept(","));
      parser.expect(")");
    }
    return parser.accept(";")
        ? Optional.empty()
        : Optional.of(new Routine(name.text(), result, parameters, types, statement(), name.at()));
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
    if (parser.peek().is("{")) {
      return braces();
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
      bracketed();
      return braces();
    }
    Stmt statement = simple(at);
    parser.expect(";");
    return statement;
  }

  private Expr bracketed() {
    parser.expect("(");
    Expr inner = parser.expression();
    parser.expect(")");
    return inner;
  }

  private Stmt loop(int at) {
    parser.expect("(");
    String name = parser.name().text();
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
    } else if (first.type() == Token.Type.NAME) {
      Expr place = parser.suffixed();
      Token operator = parser.take();
      if (operator.is("+=")
          && place instanceof Expr.Name name
          && (name.name().equals("target")
              || (name.name().equals("jacobian") && !declarations.hasDeclared("jacobian")))) {
        return new Stmt.Increment(parser.expression(), name.name().equals("jacobian"), at);
      } else if (ASSIGNMENTS.contains(operator.text())
          || (operator.is("<") && parser.accept("-"))) {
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
