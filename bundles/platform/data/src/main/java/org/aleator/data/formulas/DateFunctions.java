package org.aleator.data.formulas;

import static org.aleator.data.formulas.ColumnFunction.ofRow;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.data.tables.Dates;

/** The parts of a date, and a date from its parts. */
final class DateFunctions {
  private static final double MILLISECONDS = 86_400_000;

  /** Some 27,000 years: a greater number is not a count of days. */
  private static final double MOST_DAYS = 1e7;

  private DateFunctions() {}

  static List<ColumnFunction> all() {
    return List.of(
        part("year", ChronoField.YEAR),
        part("quarter", IsoFields.QUARTER_OF_YEAR),
        part("month", ChronoField.MONTH_OF_YEAR),
        part("week", IsoFields.WEEK_OF_WEEK_BASED_YEAR),
        part("day", ChronoField.DAY_OF_MONTH),
        part("weekday", ChronoField.DAY_OF_WEEK),
        part("day_of_year", ChronoField.DAY_OF_YEAR),
        part("hour", ChronoField.HOUR_OF_DAY),
        part("minute", ChronoField.MINUTE_OF_HOUR),
        part("second", ChronoField.SECOND_OF_MINUTE),
        ofRow("date(days) or date(year, month, day)", 1, 3, DateFunctions::date));
  }

  private static ColumnFunction part(String name, TemporalField field) {
    return ofRow(
        name + "(date)",
        1,
        1,
        call -> {
          Column dates = call.column(0);
          if (!dates.isDate()) {
            throw call.refusal(
                dates
                    .fault()
                    .orElse(
                        call.texts().get(0)
                            + " is not a date. For a count of days since 1970, write "
                            + name
                            + "(date("
                            + call.texts().get(0)
                            + "))"));
          }
          return Column.of(
              "",
              Arrays.stream(dates.numbers())
                  .map(
                      days ->
                          Double.isNaN(days)
                              ? days
                              : Instant.ofEpochMilli(Math.round(days * MILLISECONDS))
                                  .atOffset(ZoneOffset.UTC)
                                  .get(field))
                  .toArray());
        });
  }

  private static Column date(CallArguments call) {
    if (call.count() == 2) {
      throw call.refusal("it cannot take 2 arguments");
    }
    if (call.count() == 1) {
      Column given = call.column(0);
      return Column.ofDates(
          "", IntStream.range(0, call.rows()).mapToDouble(row -> days(given, row, call)).toArray());
    }
    double[][] parts = {call.numbers(0), call.numbers(1), call.numbers(2)};
    return Column.ofDates(
        "",
        IntStream.range(0, call.rows())
            .mapToDouble(row -> days(parts[0][row], parts[1][row], parts[2][row], call))
            .toArray());
  }

  private static double days(Column given, int row, CallArguments call) {
    String cell = given.cell(row);
    if (cell == null) {
      return Double.NaN;
    }
    double days =
        given.isNumeric()
            ? given.numbers()[row]
            : cell.matches("\\d{4}-.*") ? Dates.parse(cell, Dates.Order.DMY) : Double.NaN;
    if (!(Math.abs(days) < MOST_DAYS)) {
      throw call.refusal(
          cell + " is neither a count of days since 1970 nor a date in the form 2024-02-01");
    }
    return days;
  }

  private static double days(double year, double month, double day, CallArguments call) {
    if (Double.isNaN(year + month + day)) {
      return Double.NaN;
    }
    try {
      if (DoubleStream.of(year, month, day)
          .anyMatch(part -> part != Math.rint(part) || Math.abs(part) > 9999)) {
        throw new DateTimeException("its parts must be whole numbers of up to four digits");
      }
      return (double) LocalDate.of((int) year, (int) month, (int) day).toEpochDay();
    } catch (DateTimeException e) {
      throw new InputException("In " + call.usage() + ": " + e.getMessage() + ".", e);
    }
  }
}
