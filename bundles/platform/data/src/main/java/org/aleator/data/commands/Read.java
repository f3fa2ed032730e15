package org.aleator.data.commands;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.osgi.service.component.annotations.Component;

/** Reads a table, and derives, filters and selects, in that order. */
@Component
@Command(
    name = "data:read",
    summary = "Read a table; derive columns, filter rows and select columns",
    example =
        "examples/data/patients.csv --derive 'weeks = days / 7' --filter 'age > 60' --columns age,weeks")
public final class Read implements Operation<Read.Options> {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\s*`?([^=`<>!]+?)`?\\s*=([^=].*)", Pattern.DOTALL);

  public record Options(
      @Option(value = "The table", positional = true) Table data,
      @Option("A column to add, as NAME = FORMULA") List<String> derive,
      @Option("A condition that a row must meet to be kept") List<String> filter,
      @Option(value = "The columns to keep", commas = true) List<String> columns,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public Object run(Options options, Run run) {
    Table table = options.data();
    for (String assignment : options.derive()) {
      Matcher parts = ASSIGNMENT.matcher(assignment);
      if (!parts.matches()) {
        throw new InputException(
            "--derive takes NAME = FORMULA, such as 'weeks = days / 7', not \""
                + assignment
                + "\".");
      }
      table =
          table.with(
              Column.of(parts.group(1), perRow(parts.group(2).strip(), table, options.let(), run)));
    }
    for (String condition : options.filter()) {
      double[] keep = perRow(condition, table, options.let(), run);
      table =
          table.rows(
              IntStream.range(0, keep.length).filter(row -> Math.abs(keep[row]) > 0).toArray());
    }
    Table selected = table.select(options.columns());
    selected.columns().forEach(column -> column.fault().ifPresent(run::warn));
    return selected;
  }

  /** The formula's value on each row; NaN, with a warning, where it has none. */
  private static double[] perRow(String text, Table table, Scope constants, Run run) {
    double[] values = run.use(Language.class).formula(text, constants.with(table), run).evaluate();
    if (values.length != 1 && values.length != table.rowCount()) {
      throw new InputException(
          text
              + " gives "
              + values.length
              + " values, and the table has "
              + table.rowCount()
              + " rows.");
    }
    double[] all =
        IntStream.range(0, table.rowCount())
            .mapToDouble(row -> values[row % values.length])
            .toArray();
    long undefined = Arrays.stream(all).filter(Double::isNaN).count();
    if (undefined > 0) {
      run.warn(
          text
              + " is missing or undefined on "
              + undefined
              + " of "
              + all.length
              + " rows. A filter leaves such rows out.");
    }
    return all;
  }
}
