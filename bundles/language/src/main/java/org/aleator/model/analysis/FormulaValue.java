package org.aleator.model.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Formula;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/** The value of a formula at a point, with its derivatives. */
public sealed interface FormulaValue extends Outcome, Tabulated {
  /**
   * Evaluates a formula. Without a point it has no variables and no derivatives. The rows are those
   * of the data that it reads.
   */
  static FormulaValue of(
      Formula formula, Optional<Point> point, boolean withHessian, Optional<Table> rows, Run run) {
    Point at = point.orElse(Point.of(List.of()));
    double[] x = at.values();
    VectorFunction function = formula.vector(at.names());
    double[] value = new double[function.size()];
    double[] slopes = new double[value.length * x.length];
    function.value(x, value);
    function.jacobian(x, slopes);
    boolean defined = Arrays.stream(value).noneMatch(Double::isNaN);
    if (defined && !Arrays.stream(slopes).allMatch(Double::isFinite)) {
      run.warn("The derivative is infinite or undefined at this point.");
    }
    Verdict verdict =
        defined ? Verdict.OK : Verdict.undefined("The formula is undefined (NaN) here.");
    Optional<Matrix> hessian = Optional.empty();
    if (withHessian) {
      double[] entries = new double[x.length * x.length];
      formula.function(at.names()).hessian(x, entries);
      hessian = Optional.of(Matrix.wrap(x.length, x.length, entries));
    }
    if (value.length == 1) {
      return new OfNumber(
          value[0], point.map(given -> Point.of(at.names(), slopes)), hessian, verdict);
    }
    Optional<Column> numbers =
        rows.filter(table -> table.rowCount() == value.length).map(Table::rowNumbers);
    return new OfVector(
        value,
        point.map(given -> Matrix.wrap(value.length, x.length, slopes)),
        hessian,
        verdict,
        at.names(),
        numbers.orElseGet(() -> Column.counting("row", 1, value.length)));
  }

  private static Tables withHessian(Tables tables, List<String> names, Optional<Matrix> hessian) {
    return hessian
        .filter(matrix -> matrix.rows() > 0)
        .map(matrix -> tables.shown("hessian", DerivativeTables.square(names, matrix)))
        .orElse(tables);
  }

  /** The value of a formula of one number. */
  record OfNumber(double value, Optional<Point> gradient, Optional<Matrix> hessian, Verdict verdict)
      implements FormulaValue {
    @Override
    public Tables tables() {
      if (gradient.isEmpty()) {
        return Tables.none();
      }
      List<String> names = gradient.get().names();
      return withHessian(
          Tables.none()
              .shown(
                  "gradient",
                  Table.of(
                      Column.ofValues("term", names),
                      Column.of("gradient", gradient.get().values()))),
          names,
          hessian);
    }
  }

  /** The value of a formula of several numbers. The Hessian is that of their sum. */
  record OfVector(
      double[] value,
      Optional<Matrix> jacobian,
      Optional<Matrix> hessian,
      Verdict verdict,
      @Unlisted List<String> variables,
      @Unlisted Column rows)
      implements FormulaValue {
    @Override
    public Tables tables() {
      List<Column> columns = new ArrayList<>(List.of(Column.of("value", value), rows));
      jacobian.ifPresent(
          slopes ->
              IntStream.range(0, variables.size())
                  .forEach(j -> columns.add(Column.of("d_" + variables.get(j), slopes.column(j)))));
      return withHessian(
          Tables.none().shown("rows", Table.of(columns)).main("rows"), variables, hessian);
    }
  }
}
