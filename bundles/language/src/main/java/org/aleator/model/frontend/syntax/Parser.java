package org.aleator.model.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aleator.api.InputException;

/** Parses expressions, with the operators and precedence of the Stan language. */
public final class Parser {
  /** The deepest nesting. */
  public static final int MAX_DEPTH = 100;

  /** The binary operators that group from the left, loosest first. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("==", "!="),
          Set.of("<", "<=", ">", ">="),
          Set.of("+", "-"),
          Set.of("*", "/", "%", ".*", "./"),
          Set.of("\\", "%/%"));

  private static final int SUMS = 4;

  /** Not the words that older programs could use, such as {@code offset} and {@code jacobian}. */
  private static final Set<String> RESERVED =
      Set.of(
          ("functions data transformed parameters model generated quantities for in while repeat until if then else true false "
                  + "target return break continue void print reject fatal_error profile struct typedef export auto extern var static")
              .split(" "));

  private final SourceText source;
  private final Lexer lexer;
  private Token token;
  private int lastEnd;
  private int depth;

  /** At the start of the text. */
  public Parser(SourceText source) {
    this.source = source;
    this.lexer = new Lexer(source);
    this.token = lexer.next();
  }

  /** Parses a text that is one expression. */
  public static Expr formula(SourceText source) {
    Parser parser = new Parser(source);
    Expr expression = parser.expression();
    parser.end();
    return expression;
  }

  /** The token that comes next. */
  public Token peek() {
    return token;
  }

  /** Takes the next token. */
  public Token take() {
    Token taken = token;
    lastEnd = taken.at() + taken.text().length();
    token = lexer.next();
    return taken;
  }

  /** Takes the symbol, if it comes next. */
  public boolean accept(String symbol) {
    boolean found = token.is(symbol);
    if (found) {
      take();
    }
    return found;
  }

  /** Takes the word, if it comes next. */
  boolean acceptWord(String word) {
    boolean found = token.type() == Token.Type.NAME && token.text().equals(word);
    if (found) {
      take();
    }
    return found;
  }

  /** Takes a name, which must come next. */
  Token name() {
    if (token.type() != Token.Type.NAME) {
      throw unexpected("a name");
    }
    return take();
  }

  /** Takes a name that a variable or a function is to have. */
  Token newName() {
    Token name = name();
    String word = name.text();
    if (!source.isLibrary()
        && (RESERVED.contains(word) || DeclarationParser.isType(word) || word.endsWith("__"))) {
      throw source.error(name.at(), "The name \"" + word + "\" is reserved. Choose another.");
    }
    return name;
  }

  /** Goes back, so that this token comes next. */
  void rewind(Token to) {
    lexer.seek(to.at());
    token = lexer.next();
  }

  boolean isLibrary() {
    return source.isLibrary();
  }

  InputException error(int at, String message) {
    return source.error(at, message);
  }

  /** Parses an expression without comparisons, as a bound is. */
  Expr sum() {
    return chain(SUMS);
  }

  /** Takes the symbol, which must come next. */
  public void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected("\"" + symbol + "\"");
    }
  }

  /** Refuses anything that is left. */
  public void end() {
    if (token.type() != Token.Type.END) {
      throw unexpected("an operator or the end");
    }
  }

  private InputException unexpected(String wanted) {
    if (source.isProgram()) {
      return source.error(
          wanted.equals("\";\"") ? lastEnd : token.at(),
          "Expected " + wanted + " but found " + token.describe() + ".");
    }
    String mend =
        token.is("**")
            ? " For a power, write ^."
            : token.is("=")
                ? " To compare, write ==."
                : token.type() == Token.Type.NAME || token.is("(")
                    ? " To multiply, write *. Put a name that has spaces in backticks."
                    : "";
    return source.error(
        token.at(), "Expected " + wanted + " but found " + token.describe() + "." + mend);
  }

  /** Parses an expression. */
  public Expr expression() {
    descend();
    Expr result = chain(0);
    if (token.is("?")) {
      int at = take().at();
      Expr chosen = expression();
      expect(":");
      result = new Expr.Call("?", List.of(result, chosen, expression()), at);
    }
    depth--;
    return result;
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      throw source.error(
          token.at(), "The formula is nested too deeply: the limit is " + MAX_DEPTH + " levels.");
    }
  }

  private Expr chain(int level) {
    if (level == LEVELS.size()) {
      return prefixed();
    }
    List<Expr> operands = new ArrayList<>(List.of(chain(level + 1)));
    List<Token> operators = new ArrayList<>();
    while (token.type() == Token.Type.SYMBOL && LEVELS.get(level).contains(token.text())) {
      if (!operators.isEmpty() && !source.isProgram() && LEVELS.get(level).contains("<")) {
        throw source.error(token.at(), "Comparisons cannot be chained. Write a < x && x < b.");
      }
      operators.add(take());
      operands.add(chain(level + 1));
    }
    return operators.isEmpty()
        ? operands.get(0)
        : new Expr.Chain(operands, operators, operands.get(0).at());
  }

  private Expr prefixed() {
    if (token.is("-") || token.is("+") || token.is("!")) {
      Token sign = take();
      Expr operand = deeper();
      return sign.is("+") && !source.isProgram()
          ? operand
          : new Expr.Call(sign.text(), List.of(operand), sign.at());
    }
    Expr base = suffixed();
    if (token.is("^") || token.is(".^")) {
      Token power = take();
      return new Expr.Chain(List.of(base, deeper()), List.of(power), base.at());
    }
    return base;
  }

  private Expr deeper() {
    descend();
    Expr operand = prefixed();
    depth--;
    return operand;
  }

  Expr suffixed() {
    Expr result = primary();
    int outer = depth;
    while (token.is("'") || token.is("[") || token.type() == Token.Type.SLOT) {
      descend();
      Token suffix = take();
      List<Expr> parts = new ArrayList<>(List.of(result));
      if (suffix.is("[")) {
        do {
          parts.add(index());
        } while (accept(","));
        expect("]");
      } else if (suffix.type() == Token.Type.SLOT) {
        parts.add(
            new Expr.Literal(
                Double.parseDouble(suffix.text().substring(1).replace("_", "")),
                true,
                suffix.at()));
      }
      result =
          suffix.is("[")
              ? new Expr.Index(parts, suffix.at())
              : new Expr.Call(suffix.is("'") ? "'" : ".", parts, suffix.at());
    }
    depth = outer;
    return result;
  }

  private Expr index() {
    Expr open = new Expr.Name(":", token.at());
    if (token.is(",") || token.is("]")) {
      return new Expr.Range(List.of(open, open), token.at());
    }
    Expr first = token.is(":") ? open : expression();
    if (!accept(":")) {
      return first;
    }
    return new Expr.Range(
        List.of(first, token.is(",") || token.is("]") ? open : expression()), first.at());
  }

  private Expr primary() {
    int at = token.at();
    if (token.type() == Token.Type.NUMBER) {
      return number(take());
    } else if (token.type() == Token.Type.TEXT) {
      return new Expr.Text(take().text(), at);
    } else if (token.type() == Token.Type.NAME) {
      String name = take().text();
      return accept("(") ? call(name, at) : new Expr.Name(name, at);
    } else if (accept("[")) {
      return new Expr.Brackets(list("]"), at);
    } else if (source.isProgram() && accept("{")) {
      return new Expr.Call("{", list("}"), at);
    } else if (accept("(")) {
      Expr inner = expression();
      if (source.isProgram() && token.is(",")) {
        List<Expr> slots = new ArrayList<>(List.of(inner));
        while (accept(",") && !token.is(")")) {
          slots.add(expression());
        }
        inner = new Expr.Call("(", slots, at);
      }
      expect(")");
      return inner;
    }
    throw unexpected("a number, a name or \"(\"");
  }

  private Expr number(Token written) {
    String digits = written.text().replace("_", "");
    if (digits.endsWith("i")) {
      return new Expr.Call(
          "i ",
          List.of(
              new Expr.Literal(
                  Double.parseDouble(digits.substring(0, digits.length() - 1)),
                  false,
                  written.at())),
          written.at());
    }
    return new Expr.Literal(
        Double.parseDouble(digits), digits.chars().allMatch(Character::isDigit), written.at());
  }

  /** The arguments of a call. A bar may follow the first, as in normal_lpdf(x | 0, 1). */
  private Expr call(String name, int at) {
    List<Expr> parts = new ArrayList<>();
    boolean bar = false;
    if (!token.is(")")) {
      parts.add(expression());
      bar = accept("|");
      if (bar ? !token.is(")") : accept(",")) {
        do {
          parts.add(expression());
        } while (accept(","));
      }
    }
    expect(")");
    if (source.isProgram() && !source.isLibrary()) {
      // An older program gives a cdf its arguments with commas alone.
      if (!bar && parts.size() > 1 && name.matches(".*_(lu?p[dm]f|lc?cdf)")) {
        throw source.error(
            parts.get(1).at(), "Put a bar after the first argument, as in " + name + "(y | ...).");
      } else if (bar && !name.matches(".*_(lu?p[dm]f|lc?cdf|cdf)")) {
        throw source.error(at, "Only a density or a cdf takes a bar. Write a comma in its place.");
      }
    }
    return new Expr.Call(name, parts, at);
  }

  /** Expressions up to the closing symbol. */
  List<Expr> list(String closing) {
    List<Expr> items = new ArrayList<>();
    if (!accept(closing)) {
      do {
        items.add(expression());
      } while (accept(","));
      expect(closing);
    }
    return items;
  }
}
