package org.aleator.model.frontend.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** An expression. Its depth is bounded by the parser, so recursion over it is safe. */
public sealed interface Expr {
  /** Its offset in the source. */
  int at();

  /** The expressions directly inside it. */
  default List<Expr> parts() {
    return List.of();
  }

  /** The same expression with other parts. */
  default Expr withParts(List<Expr> parts) {
    return this;
  }

  /** Adds the names in it, in order of appearance. */
  default void collectNames(Set<String> names) {
    if (this instanceof Name name) {
      names.add(name.name());
    }
    for (Expr part : parts()) {
      part.collectNames(names);
    }
  }

  /** Whether it is a call of this function or operator. */
  default boolean calls(String function) {
    return this instanceof Call call && call.function().equals(function);
  }

  /** The variables that an assignment to it changes. */
  default Stream<Name> targets() {
    if (this instanceof Index || calls(".")) {
      return parts().get(0).targets();
    }
    return this instanceof Name name
        ? Stream.of(name)
        : calls("(") ? parts().stream().flatMap(Expr::targets) : Stream.empty();
  }

  /** A number; it is whole if it is written as an integer. */
  record Literal(double value, boolean whole, int at) implements Expr {}

  /** Text in double quotes. */
  record Text(String value, int at) implements Expr {}

  /** A variable, a constant or a column. */
  record Name(String name, int at) implements Expr {}

  /**
   * A call of a function; or under its symbol, a prefix, postfix or conditional operator, an array
   * (an opening brace), a tuple (an opening parenthesis), a tuple's slot (a full stop) or an
   * imaginary number (an i and a space).
   */
  record Call(String function, List<Expr> parts, int at) implements Expr {
    @Override
    public Expr withParts(List<Expr> others) {
      return new Call(function, others, at);
    }
  }

  /**
   * Operands joined from the left by operators of one precedence: a flat list, however long the
   * sum.
   */
  record Chain(List<Expr> parts, List<Token> operators, int at) implements Expr {
    @Override
    public Expr withParts(List<Expr> others) {
      return new Chain(others, operators, at);
    }
  }

  /** The first part, indexed by the others. */
  record Index(List<Expr> parts, int at) implements Expr {
    @Override
    public Expr withParts(List<Expr> others) {
      return new Index(others, at);
    }
  }

  /**
   * An index from one part to the other, both included; an end that is left out is the name ":".
   */
  record Range(List<Expr> parts, int at) implements Expr {
    @Override
    public Expr withParts(List<Expr> others) {
      return new Range(others, at);
    }
  }

  /** A vector, or a matrix of rows, in square brackets. */
  record Brackets(List<Expr> parts, int at) implements Expr {
    @Override
    public Expr withParts(List<Expr> others) {
      return new Brackets(others, at);
    }
  }
}
