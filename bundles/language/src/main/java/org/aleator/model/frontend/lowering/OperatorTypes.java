package org.aleator.model.frontend.lowering;

import java.util.Set;
import org.aleator.model.frontend.syntax.Type;

/** The types of the operators of programs, for the checker and the evaluator alike. */
public final class OperatorTypes {
  private static final Set<String> LOGICAL = Set.of("<", "<=", ">", ">=", "==", "!=", "&&", "||");

  private OperatorTypes() {}

  /** The type of a binary operation; an error if it has none. */
  public static Type binary(String operator, Type a, Type b) {
    if (a.base() == Type.Base.ANY || b.base() == Type.Base.ANY) {
      return LOGICAL.contains(operator) ? Type.INT : Type.ANY;
    }
    Type result =
        a.isScalar() && b.isScalar()
            ? ofScalars(operator, a.equals(Type.INT) && b.equals(Type.INT))
            : ofArrays(operator, a, b);
    if (result.equals(Type.VOID) || a.equals(Type.VOID) || b.equals(Type.VOID)) {
      boolean pointwise =
          a.equals(b) && a.arrays() == 0 && (operator.equals("*") || operator.equals("/"));
      throw new CompileError(
          "The operator "
              + operator
              + " cannot take "
              + a
              + " and "
              + b
              + "."
              + (pointwise ? " To work element by element, write ." + operator + "." : ""));
    }
    return result;
  }

  private static Type ofScalars(String operator, boolean whole) {
    return switch (operator) {
      case "+", "-", "*", "/", ".*", "./" -> whole ? Type.INT : Type.REAL;
      case "%", "%/%" -> whole ? Type.INT : Type.VOID;
      case "^", ".^" -> Type.REAL;
      default -> LOGICAL.contains(operator) ? Type.INT : Type.VOID;
    };
  }

  private static Type ofArrays(String operator, Type a, Type b) {
    Type alike =
        a.isScalar() ? b : b.isScalar() || a.promoted().equals(b.promoted()) ? a : Type.VOID;
    if (operator.equals(".^") || operator.equals("^")) {
      return operator.equals("^") && a.is(Type.Base.MATRIX) ? Type.VOID : alike.promoted();
    } else if (a.arrays() > 0 || b.arrays() > 0) {
      return Type.VOID;
    }
    return switch (operator) {
      case "+", "-", ".*", "./" -> alike;
      case "*" -> a.isScalar() || b.isScalar() ? alike : product(a, b);
      case "/" ->
          b.isScalar() || (a.isScalar() && !b.equals(Type.MATRIX))
              ? alike
              : b.equals(Type.MATRIX) ? product(a, b) : Type.VOID;
      case "\\" -> a.equals(Type.MATRIX) ? product(a, b) : Type.VOID;
      default -> Type.VOID;
    };
  }

  private static Type product(Type a, Type b) {
    if (a.equals(Type.VECTOR)) {
      return b.equals(Type.ROW_VECTOR) ? Type.MATRIX : Type.VOID;
    } else if (a.isScalar() || !(b.equals(Type.MATRIX) || b.equals(Type.VECTOR))) {
      return Type.VOID;
    }
    return b.equals(Type.MATRIX) ? a : a.equals(Type.MATRIX) ? Type.VECTOR : Type.REAL;
  }

  /** The type of a transpose. */
  public static Type transposed(Type type) {
    if (type.arrays() > 0 || type.isScalar()) {
      throw new CompileError("Only a vector or a matrix can be transposed, not " + type + ".");
    }
    return type.equals(Type.VECTOR)
        ? Type.ROW_VECTOR
        : type.equals(Type.ROW_VECTOR) ? Type.VECTOR : type;
  }

  /** Refuses more indexes than the type has dimensions. */
  public static void checkIndexes(Type type, int count) {
    if (count > type.rank() && type.base() != Type.Base.ANY) {
      throw new CompileError(
          "This is "
              + type
              + ", which cannot take "
              + (count == 1 ? "an index." : count + " indexes."));
    }
  }
}
