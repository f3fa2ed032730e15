package org.aleator.regression.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Conditioning;

/**
 * Takes the functions of whole columns out of an expression: {@code mean(x)}, {@code t[1]}, {@code
 * scale(x)} and any other. A fit learns their values, and a prediction uses those again.
 *
 * @param scope the rows, and any constants
 * @param learnt the numbers of each such call, by its text
 * @param learning whether these are the training rows
 */
public record ColumnSummaries(
    Scope scope, Map<String, double[]> learnt, boolean learning, Run run) {
  static final String SCALE = "scale";

  /** Common functions of one row, which need not be evaluated to find that out. */
  private static final Set<String> OF_A_ROW = Set.of("log", "exp", "sqrt", "abs", "sin", "cos");

  /** The expression with a number in place of each summary. */
  public String rowWise(String expression) {
    List<String> words = FormulaTokens.of(expression);
    List<String> rewritten = rewrite(words);
    return rewritten.equals(words) ? expression : FormulaTokens.print(rewritten);
  }

  /** The value at each row, or one for them all. */
  public double[] evaluate(String expression) {
    Formula formula = parse(rowWise(expression));
    double[] values = formula.evaluate();
    if (!learning && !isOfEachRow(formula, values)) {
      run.warn(
          expression
              + " depends on the other rows, so its values for the new rows are not comparable with those of the fit. Make it a column of both tables.");
    }
    return values;
  }

  /** Tries the rows once more after themselves, which moves a running sum, a rank or a share. */
  private boolean isOfEachRow(Formula formula, double[] values) {
    int n = scope.table().rowCount();
    if (values.length != n
        || formula.columns().isEmpty()
        || scope.constants().values().stream().anyMatch(value -> !(value instanceof Double))) {
      return true;
    }
    double[] again = twice(formula).evaluate();
    return again.length == 2 * n
        && IntStream.range(0, n)
            .noneMatch(i -> Math.abs(again[n + i] - values[i]) > 1e-12 * Math.abs(values[i]));
  }

  private Formula twice(Formula formula) {
    int n = scope.table().rowCount();
    return formula.in(
        scope.with(
            scope
                .table()
                .select(formula.columns())
                .rows(IntStream.range(0, 2 * n).map(i -> i % n).toArray())));
  }

  /** An expression that reads the same columns, and that the language can parse. */
  static String withoutScale(String expression) {
    List<String> words = FormulaTokens.of(expression);
    return FormulaTokens.print(
        IntStream.range(0, words.size())
            .filter(
                i ->
                    !words.get(i).equals(SCALE)
                        || i + 1 == words.size()
                        || !words.get(i + 1).equals("("))
            .mapToObj(words::get)
            .toList());
  }

  private List<String> rewrite(List<String> words) {
    List<String> out = new ArrayList<>();
    int from = 0;
    while (from < words.size()) {
      int to = from + 1;
      while (FormulaTokens.isName(words.get(from))
          && to < words.size()
          && "([".contains(words.get(to))) {
        to = FormulaTokens.afterBracket(words, to);
      }
      out.addAll(to == from + 1 ? words.subList(from, to) : call(words.subList(from, to)));
      from = to;
    }
    return out;
  }

  /** A name with its arguments or its indices. */
  private List<String> call(List<String> words) {
    run.checkpoint();
    String text = FormulaTokens.print(words);
    double[] known = learnt.get(text);
    VariableCall call = VariableCall.of(text);
    if (call.function().equals(SCALE)) {
      call.allow(0);
      String x = rowWise(call.arguments().get(0));
      double[] moments = known == null ? keep(text, moments(text, parse(x).evaluate())) : known;
      Recipe.require(moments.length == 2 && moments[1] > 0, text);
      return FormulaTokens.of(
          "(((" + x + ") - " + literal(moments[0]) + ") / " + literal(moments[1]) + ")");
    }
    if (known == null) {
      List<String> inner = new ArrayList<>(words.subList(0, 1));
      inner.addAll(rewrite(words.subList(1, words.size())));
      if (OF_A_ROW.contains(call.function())) {
        return inner;
      }
      Formula formula = parse(FormulaTokens.print(inner));
      if (formula.columns().isEmpty() || !formula.variables().isEmpty()) {
        return inner;
      }
      double[] value = formula.evaluate();
      if (value.length != 1
          || !Double.isFinite(value[0])
          || (scope.table().rowCount() == 1 && twice(formula).evaluate().length != 1)) {
        return inner;
      }
      known = keep(text, value);
    }
    Recipe.require(known.length == 1, text);
    return FormulaTokens.of(literal(known[0]));
  }

  private double[] keep(String text, double[] numbers) {
    if (!learning) {
      run.warn(
          "This fit does not hold the value that "
              + text
              + " had in its training rows, so it was taken from the new rows. Unless those are the same, fit the model again.");
    }
    learnt.put(text, numbers);
    return numbers;
  }

  /** The mean, and as in R the standard deviation with divisor n - 1. */
  private double[] moments(String text, double[] x) {
    Conditioning moments = Conditioning.of(new double[][] {x}, true, true, run);
    if (!(Vectors.largest(moments.columns()[0]) > 0)) {
      throw new InputException(text + " needs finite values that are not constant.");
    }
    return new double[] {
      moments.centres()[0], moments.scales()[0] * Math.sqrt(x.length / (x.length - 1.0))
    };
  }

  private static String literal(double value) {
    return "("
        + (value == (int) value ? Integer.toString((int) value) : Double.toString(value))
        + ")";
  }

  private Formula parse(String expression) {
    return run.use(Language.class).formula(expression, scope, run);
  }
}
