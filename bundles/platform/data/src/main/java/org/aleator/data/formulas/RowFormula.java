package org.aleator.data.formulas;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.LanguageFunction;
import org.aleator.api.model.Scope;

/**
 * Evaluates formulas on the rows of a table. A call of a {@link ColumnFunction} is worked out first
 * and becomes a column named as the call, so that the language sees only columns.
 */
public final class RowFormula {
  private static final String MISSING = "NA";

  private final Scope constants;
  private final Run run;
  private final boolean ordered;
  private Table table;

  /**
   * Over this table.
   *
   * @param ordered whether functions that look at other rows, such as {@code lag}, may be used
   */
  public RowFormula(Table table, Scope constants, boolean ordered, Run run) {
    this.table = table;
    this.constants =
        table.find(MISSING).isPresent() || constants.constants().containsKey(MISSING)
            ? constants
            : constants.with(MISSING, Double.NaN);
    this.ordered = ordered;
    this.run = run;
  }

  /** The table, with a column for each call that has been worked out. */
  public Table table() {
    return table;
  }

  int rows() {
    return table.rowCount();
  }

  Run run() {
    return run;
  }

  /** The formula in the language, over {@link #table}. */
  public Formula compiled(String formula) {
    return parsed(expanded(formula));
  }

  private Formula parsed(String expanded) {
    return run.use(Language.class)
        .formula(DateLiterals.asDays(expanded, table), constants.with(table), run);
  }

  /**
   * The value on each row: numbers, text or dates. A bare column of dates, or of TRUE and FALSE,
   * gives its numbers.
   */
  public Column derived(String formula) {
    FormulaText text = new FormulaText(formula);
    return column(text).filter(column -> !isText(column)).isPresent()
        ? Column.of("", numbers(formula))
        : value(formula);
  }

  /** The value on each row; a bare column stays as it is. */
  Column value(String formula) {
    FormulaText text = new FormulaText(expanded(formula));
    Optional<Column> named = column(text);
    if (named.isPresent()) {
      return named.get();
    }
    Optional<String> literal = text.literal();
    if (literal.isPresent()) {
      return Column.ofText(
          text.text(), Collections.nCopies(rows(), literal.get()).toArray(String[]::new));
    }
    Optional<List<String>> choice = text.choice();
    if (choice.isPresent() && givesText(text)) {
      return chosen(choice.get());
    }
    return Column.of(text.text(), perRow(text.text()));
  }

  private Optional<Column> column(FormulaText text) {
    return text.name()
        .filter(name -> !constants.constants().containsKey(name))
        .flatMap(table::find);
  }

  private static boolean isText(Column column) {
    return !column.isNumeric()
        && !IntStream.range(0, column.size())
            .mapToObj(column::cell)
            .allMatch(
                cell ->
                    cell == null
                        || cell.equalsIgnoreCase("true")
                        || cell.equalsIgnoreCase("false"));
  }

  private boolean givesText(FormulaText text) {
    return text.literal().isPresent()
        || column(text).filter(RowFormula::isText).isPresent()
        || text.choice().stream()
            .flatMap(parts -> parts.stream().skip(1))
            .map(FormulaText::new)
            .anyMatch(this::givesText);
  }

  private Column chosen(List<String> parts) {
    double[] condition = perRow(parts.get(0));
    Column yes = value(parts.get(1));
    Column no = value(parts.get(2));
    return Column.ofText(
        "",
        IntStream.range(0, rows())
            .mapToObj(
                row ->
                    Double.isNaN(condition[row])
                        ? null
                        : (condition[row] != 0 ? yes : no).label(row))
            .toArray(String[]::new));
  }

  /** The number on each row. */
  public double[] numbers(String formula) {
    return perRow(expanded(formula));
  }

  private double[] perRow(String expanded) {
    double[] values = parsed(expanded).evaluate();
    if (values.length != 1 && values.length != rows()) {
      throw new InputException(
          expanded + " gives " + values.length + " values, and the table has " + rows() + " rows.");
    }
    return values.length == rows()
        ? values
        : DoubleStream.generate(() -> values[0]).limit(rows()).toArray();
  }

  /** The formula with a column's name in place of each call of a function of columns. */
  private String expanded(String formula) {
    FormulaText text = new FormulaText(formula);
    StringBuilder rewritten = new StringBuilder();
    int done = 0;
    for (Optional<FormulaText.Call> next = text.callFrom(0); next.isPresent(); ) {
      FormulaText.Call call = next.get();
      Optional<ColumnFunction> function =
          ColumnFunction.named(call.function(), call.arguments().size())
              .filter(own -> !run.has(LanguageFunction.class, call.function()));
      if (function.isPresent()) {
        rewritten
            .append(text.text(), done, call.from())
            .append('`')
            .append(added(function.get(), call, text))
            .append('`');
        done = call.to();
      }
      next = text.callFrom(Math.max(done, call.from() + 1));
    }
    return rewritten.append(text.text().substring(done)).toString();
  }

  private String added(ColumnFunction function, FormulaText.Call call, FormulaText text) {
    run.checkpoint();
    if (!ordered && function.looksAtOtherRows()) {
      throw new InputException(
          call.function()
              + " looks at other rows. Make its column first, by data:read --derive with --by.");
    }
    Column column = function.apply(new CallArguments(function.usage(), call.arguments(), this));
    String name = text.text().substring(call.from(), call.to()).replace("`", "");
    while (table.find(name).isPresent()) {
      name += "'";
    }
    table = table.with(column.named(name));
    return name;
  }
}
