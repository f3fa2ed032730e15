package org.aleator.model.frontend.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Parses types and declarations, with arrays in the present syntax or the older one. */
final class DeclarationParser {
  private static final Set<String> BOUNDS = Set.of("lower", "upper", "offset", "multiplier");
  private static final Set<String> UNSUPPORTED =
      Set.of(
          "complex",
          "complex_vector",
          "complex_row_vector",
          "complex_matrix",
          "tuple",
          "sum_to_zero_matrix");

  private final Parser parser;
  private final Set<String> names = new HashSet<>();

  DeclarationParser(Parser parser) {
    this.parser = parser;
  }

  private static Optional<Type.Base> baseOf(String keyword) {
    return Optional.ofNullable(
        switch (keyword) {
          case "int" -> Type.Base.INT;
          case "real" -> Type.Base.REAL;
          case "vector",
              "simplex",
              "ordered",
              "positive_ordered",
              "unit_vector",
              "sum_to_zero_vector" ->
              Type.Base.VECTOR;
          case "row_vector" -> Type.Base.ROW_VECTOR;
          case "matrix",
              "cov_matrix",
              "corr_matrix",
              "cholesky_factor_cov",
              "cholesky_factor_corr",
              "row_stochastic_matrix",
              "column_stochastic_matrix" ->
              Type.Base.MATRIX;
          default -> null;
        });
  }

  /**
   * Whether a variable so far has this name. Older programs use words that have since gained a
   * meaning.
   */
  boolean hasDeclared(String name) {
    return names.contains(name);
  }

  /** Whether a declaration comes next. */
  boolean isNext() {
    String word = parser.peek().text();
    return parser.peek().type() == Token.Type.NAME
        && (word.equals("array") || baseOf(word).isPresent() || UNSUPPORTED.contains(word));
  }

  private Type.Base base(Token keyword) {
    if (UNSUPPORTED.contains(keyword.text())) {
      throw parser.error(keyword.at(), "The type " + keyword.text() + " is not supported.");
    }
    return baseOf(keyword.text())
        .orElseThrow(
            () ->
                parser.error(
                    keyword.at(), "Expected a type but found " + keyword.describe() + "."));
  }

  /** One declaration, up to its semicolon, which may name several variables. */
  List<Stmt> declarations() {
    List<Expr> outer = parser.acceptWord("array") ? sizes() : List.of();
    Token keyword = parser.take();
    Type.Base base = base(keyword);
    Map<String, Expr> bounds = bounds();
    List<Expr> inner = innerSizes(keyword, new Type(base, 0).rank());
    List<Stmt> declared = new ArrayList<>();
    do {
      Token name = parser.name();
      List<Expr> sizes =
          new ArrayList<>(outer.isEmpty() && parser.peek().is("[") ? sizes() : outer);
      Type type = new Type(base, sizes.size());
      sizes.addAll(inner);
      Stmt.Declare variable =
          new Stmt.Declare(
              name.text(),
              type,
              keyword.text(),
              sizes,
              bounds,
              parser.accept("=") ? Optional.of(parser.expression()) : Optional.empty(),
              name.at());
      if (variable.isStructured() && !bounds.isEmpty()) {
        throw parser.error(keyword.at(), "A " + keyword.text() + " cannot have bounds.");
      }
      declared.add(variable);
      names.add(name.text());
    } while (parser.accept(","));
    parser.expect(";");
    return declared;
  }

  private List<Expr> innerSizes(Token keyword, int rank) {
    List<Expr> sizes = rank == 0 ? List.of() : sizes();
    boolean square = keyword.text().contains("cov") || keyword.text().contains("corr");
    if (square && sizes.size() == 1) {
      return List.of(sizes.get(0), sizes.get(0));
    } else if (sizes.size() != rank || (square && !keyword.text().equals("cholesky_factor_cov"))) {
      throw parser.error(
          keyword.at(),
          "A " + keyword.text() + " takes " + (rank == 1 || square ? "one size." : "two sizes."));
    }
    return sizes;
  }

  private List<Expr> sizes() {
    parser.expect("[");
    return parser.list("]");
  }

  private Map<String, Expr> bounds() {
    Map<String, Expr> bounds = new HashMap<>();
    if (parser.accept("<")) {
      int at = parser.peek().at();
      do {
        Token name = parser.take();
        if (!BOUNDS.contains(name.text())) {
          throw parser.error(
              name.at(),
              "Expected lower, upper, offset or multiplier but found " + name.describe() + ".");
        }
        parser.expect("=");
        bounds.put(name.text(), parser.sum());
      } while (parser.accept(","));
      parser.expect(">");
      if ((bounds.containsKey("lower") || bounds.containsKey("upper"))
          && (bounds.containsKey("offset") || bounds.containsKey("multiplier"))) {
        throw parser.error(at, "Bounds cannot go with an offset or a multiplier.");
      }
    }
    return bounds;
  }

  /** The type of a function's parameter or result. The library may write {@code any}. */
  Type unsized() {
    parser.acceptWord("data");
    int arrays = parser.acceptWord("array") ? dimensions() : 0;
    Type.Base base =
        parser.acceptWord("void")
            ? Type.Base.VOID
            : parser.acceptWord("any") ? Type.Base.ANY : base(parser.take());
    return new Type(base, arrays + (parser.peek().is("[") ? dimensions() : 0));
  }

  private int dimensions() {
    parser.expect("[");
    int count = 1;
    while (parser.accept(",")) {
      count++;
    }
    parser.expect("]");
    return count;
  }
}
