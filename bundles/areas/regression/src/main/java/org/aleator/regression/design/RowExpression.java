package org.aleator.regression.design;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.NumberSystem;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.Factor;

/**
 * Compiles an expression of columns to a function of one row, which outlives the job. Arithmetic
 * and the common functions become a tree of closures, at next to no cost for a fit that never
 * predicts. Anything else is compiled by the language.
 */
public final class RowExpression implements NumberSystem<ToDoubleFunction<Map<String, ?>>> {
  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.of(
          "-",
          x -> -x,
          "+",
          x -> x,
          "log",
          Math::log,
          "exp",
          Math::exp,
          "sqrt",
          Math::sqrt,
          "abs",
          Math::abs,
          "sin",
          Math::sin,
          "cos",
          Math::cos,
          "log10",
          Math::log10,
          "log1p",
          Math::log1p);
  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of(
          "+",
          Double::sum,
          "-",
          (x, y) -> x - y,
          "*",
          (x, y) -> x * y,
          "/",
          (x, y) -> x / y,
          "^",
          Math::pow,
          "<",
          (x, y) -> truth(x < y, x, y),
          ">",
          (x, y) -> truth(x > y, x, y),
          "<=",
          (x, y) -> truth(x <= y, x, y),
          ">=",
          (x, y) -> truth(x >= y, x, y),
          "==",
          (x, y) -> truth(x == y, x, y));

  private final Scope constants;
  private final List<String> columns;

  private RowExpression(Scope constants, List<String> columns) {
    this.constants = constants;
    this.columns = columns;
  }

  /**
   * The function. One that cannot be found from a row alone refuses when it is called.
   *
   * @param learnt the values of the expression's summaries
   */
  public static ToDoubleFunction<Map<String, ?>> of(
      String text, Scope constants, Map<String, double[]> learnt, Run run) {
    if (FormulaTokens.isOneName(text) && constants.constants().isEmpty()) {
      return column(FormulaTokens.unquoted(text));
    }
    try {
      String plain = new ColumnSummaries(constants, new HashMap<>(learnt), true, run).rowWise(text);
      Formula formula = run.use(Language.class).formula(plain, constants, run);
      try {
        return formula.fold(new RowExpression(constants, formula.variables()));
      } catch (InputException uncommon) {
        return compiled(formula, constants);
      }
    } catch (InputException unsuited) {
      return row -> {
        if (row.containsKey(text)) {
          return number(row, text);
        }
        throw new InputException(
            text
                + " cannot be found from one row alone. Predict for a table, or make it a column of the data.");
      };
    }
  }

  /** It is tried on three rows, to see that each has a value of its own. */
  private static ToDoubleFunction<Map<String, ?>> compiled(Formula formula, Scope constants) {
    String[] names = formula.variables().toArray(new String[0]);
    MultivariateFunction f = formula.function(formula.variables());
    double[] probe = {0.75, 0.25, 0.5};
    Table three = Table.of(Arrays.stream(names).map(name -> Column.of(name, probe)).toList());
    double[] together = formula.in(constants.with(three)).evaluate();
    for (int i = 0; i < probe.length; i++) {
      double alone = f.value(DesignColumns.filled(names.length, probe[i]));
      if (together.length != probe.length
          || Math.abs(alone - together[i]) > 1e-9 * Math.abs(alone)) {
        throw new InputException("It depends on other rows.");
      }
    }
    return row -> {
      double[] x = DesignColumns.tabulate(names.length, j -> number(row, names[j]));
      return Arrays.stream(x).anyMatch(Double::isNaN) ? Double.NaN : f.value(x);
    };
  }

  private static double truth(boolean holds, double x, double y) {
    return Double.isNaN(x) || Double.isNaN(y) ? Double.NaN : holds ? 1 : 0;
  }

  private static ToDoubleFunction<Map<String, ?>> column(String name) {
    return row -> number(row, name);
  }

  private static double number(Map<String, ?> row, String name) {
    Object value = Factor.valueIn(row, name);
    if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof LocalDate date) {
      return (double) date.toEpochDay();
    } else if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    } else if (value == null) {
      return Double.NaN;
    }
    throw new InputException(
        "The column " + name + " was fitted as numbers, and the row has \"" + value + "\".");
  }

  @Override
  public ToDoubleFunction<Map<String, ?>> number(double value) {
    return row -> value;
  }

  @Override
  public ToDoubleFunction<Map<String, ?>> name(String name) {
    if (constants.constants().get(name) instanceof Double value) {
      return number(value);
    }
    if (!columns.contains(name) && !name.equals("pi")) {
      throw new InputException(name + " is not a number or a column.");
    }
    return columns.contains(name) ? column(name) : number(Math.PI);
  }

  @Override
  public ToDoubleFunction<Map<String, ?>> apply(
      String function, List<ToDoubleFunction<Map<String, ?>>> operands) {
    DoubleUnaryOperator unary = UNARY.get(function);
    DoubleBinaryOperator binary = BINARY.get(function);
    if (unary != null && operands.size() == 1) {
      ToDoubleFunction<Map<String, ?>> x = operands.get(0);
      return row -> unary.applyAsDouble(x.applyAsDouble(row));
    }
    if (binary != null && operands.size() == 2) {
      ToDoubleFunction<Map<String, ?>> x = operands.get(0);
      ToDoubleFunction<Map<String, ?>> y = operands.get(1);
      return row -> binary.applyAsDouble(x.applyAsDouble(row), y.applyAsDouble(row));
    }
    throw new InputException(function + " is not a common function.");
  }
}
