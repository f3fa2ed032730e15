package org.aleator.model.frontend.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Parses types and declarations, with arrays in the present syntax or the older one. */
final class DeclarationParser {
  private static final Set<String> BOUNDS = Set.of("lower", "upper", "offset", "multiplier");

  private final Parser parser;
  private final Set<String> names = new HashSet<>();
  private int depth;

  DeclarationParser(Parser parser) {
    this.parser = parser;
  }

  /** Whether the word names a type. */
  static boolean isType(String word) {
    return baseOf(word).isPresent();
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
              "column_stochastic_matrix",
              "sum_to_zero_matrix" ->
              Type.Base.MATRIX;
          case "complex" -> Type.Base.COMPLEX;
          case "complex_vector" -> Type.Base.COMPLEX_VECTOR;
          case "complex_row_vector" -> Type.Base.COMPLEX_ROW_VECTOR;
          case "complex_matrix" -> Type.Base.COMPLEX_MATRIX;
          case "tuple" -> Type.Base.TUPLE;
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
        && ((word.equals("array") && !names.contains(word)) || isType(word));
  }

  private Type.Base base(Token keyword) {

    return baseOf(keyword.text())
        .orElseThrow(
            () ->
                parser.error(
                    keyword.at(), "Expected a type but found " + keyword.describe() + "."));
  }

  /** One declaration, up to its semicolon, which may name several variables. */
  List<Stmt> declarations() {
    Stmt.Declare like = sized();
    List<Stmt> declared = new ArrayList<>();
    do {
      Token name = parser.newName();
      List<Expr> sizes =
          new ArrayList<>(like.type().arrays() == 0 && parser.peek().is("[") ? sizes() : List.of());
      Type type = like.type().within(sizes.size());
      sizes.addAll(like.sizes());
      declared.add(
          new Stmt.Declare(
              name.text(),
              type,
              like.keyword(),
              sizes,
              like.bounds(),
              like.slots(),
              parser.accept("=") ? Optional.of(parser.expression()) : Optional.empty(),
              name.at()));
      names.add(name.text());
    } while (parser.accept(","));
    parser.expect(";");
    return declared;
  }

  /** A type with its sizes and constraints, as the declaration of a variable without a name. */
  private Stmt.Declare sized() {
    List<Expr> sizes = new ArrayList<>(parser.acceptWord("array") ? sizes() : List.of());
    int arrays = sizes.size();
    Token keyword = parser.take();
    Type.Base base = base(keyword);
    if (base == Type.Base.TUPLE) {
      List<Stmt.Declare> slots = slots(this::sized);
      return new Stmt.Declare(
          "",
          Type.tuple(slots.stream().map(Stmt.Declare::type).toList()).within(arrays),
          "tuple",
          sizes,
          Map.of(),
          slots,
          Optional.empty(),
          keyword.at());
    }
    Map<String, Expr> bounds = bounds();
    sizes.addAll(innerSizes(keyword, new Type(base, 0).rank()));
    Stmt.Declare variable =
        new Stmt.Declare(
            "",
            new Type(base, arrays),
            keyword.text(),
            sizes,
            bounds,
            List.of(),
            Optional.empty(),
            keyword.at());
    if ((variable.isStructured() || variable.type().isComplex()) && !bounds.isEmpty()) {
      throw parser.error(keyword.at(), "A " + keyword.text() + " cannot have bounds.");
    } else if (base == Type.Base.INT
        && (bounds.containsKey("offset") || bounds.containsKey("multiplier"))) {
      throw parser.error(keyword.at(), "An int cannot have an offset or a multiplier.");
    }
    return variable;
  }

  /** The bracketed elements of a tuple's type. One alone takes a comma after it. */
  private <T> List<T> slots(Supplier<T> element) {
    if (++depth > Parser.MAX_DEPTH) {
      throw parser.error(parser.peek().at(), "The tuples are nested too deeply.");
    }
    parser.expect("(");
    List<T> slots = new ArrayList<>(List.of(element.get()));
    parser.expect(",");
    while (!parser.peek().is(")")) {
      slots.add(element.get());
      if (!parser.accept(",")) {
        break;
      }
    }
    parser.expect(")");
    depth--;
    return slots;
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
    if (parser.peek().is("]")) {
      throw parser.error(parser.peek().at(), "A variable needs its size here.");
    }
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
        if (bounds.put(name.text(), parser.sum()) != null) {
          throw parser.error(name.at(), "The " + name.text() + " is given twice.");
        }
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
    int arrays = parser.acceptWord("array") ? dimensions() : 0;
    Type.Base base =
        parser.isLibrary() && parser.acceptWord("any") ? Type.Base.ANY : unsizedBase(parser.take());
    Type item = base == Type.Base.TUPLE ? Type.tuple(slots(this::unsized)) : new Type(base, 0);
    return item.within(arrays + (arrays == 0 && parser.peek().is("[") ? dimensions() : 0));
  }

  private Type.Base unsizedBase(Token keyword) {
    Type.Base base = base(keyword);
    if (!base.name().equalsIgnoreCase(keyword.text())) {
      throw parser.error(
          keyword.at(),
          "The types of a function have no constraints. Write " + new Type(base, 0) + ".");
    }
    return base;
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
