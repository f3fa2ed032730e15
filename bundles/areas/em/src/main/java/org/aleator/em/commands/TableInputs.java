package org.aleator.em.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.BradleyTerryFitter;
import org.aleator.em.mixture.ObservedColumns;

/** Finds in a table what the options of the commands name. */
final class TableInputs {
  private TableInputs() {}

  /** The named columns, or else the numeric ones but those set aside. */
  static List<String> chosen(Table data, List<String> named, List<String> aside) {
    List<String> names =
        named.isEmpty()
            ? data.columns().stream()
                .filter(c -> c.isNumeric() || c.fault().isPresent())
                .map(Column::name)
                .filter(name -> !aside.contains(name))
                .toList()
            : named;
    if (names.isEmpty() || data.rowCount() == 0) {
      throw new InputException("The data have no numbers to fit. Check --data and --columns.");
    }
    return names;
  }

  /** One bound of each value: the open one where the cell is empty or its flag is 1. */
  static double[] bounds(Table data, String name, Optional<String> flag, double open) {
    double[] x = data.column(name).numbers();
    double[] flags =
        flag.map(
                column ->
                    ObservedColumns.checked(data.column(column), v -> v == 0 || v == 1, "0 or 1"))
            .orElse(new double[x.length]);
    return IntStream.range(0, x.length)
        .mapToDouble(i -> flags[i] == 1 || Double.isNaN(x[i]) ? open : x[i])
        .toArray();
  }

  /** The games of a table, whose named columns hold the winners, the losers and any counts. */
  static BradleyTerryFitter.Problem games(Table all, List<String> names, Run run) {
    if (names.size() < 2 || names.size() > 3) {
      throw new InputException(
          "--columns must name the winners, the losers and, if any, the counts.");
    }
    Table data = all.complete(names, run);
    List<String> players =
        names.stream()
            .limit(2)
            .flatMap(name -> ObservedColumns.labels(data.column(name)).stream())
            .distinct()
            .sorted()
            .toList();
    return new BradleyTerryFitter.Problem(
        players,
        places(data.column(names.get(0)), players),
        places(data.column(names.get(1)), players),
        names.size() == 3
            ? data.column(names.get(2)).numbers()
            : DoubleStream.generate(() -> 1).limit(data.rowCount()).toArray());
  }

  private static int[] places(Column column, List<String> players) {
    return Arrays.stream(ObservedColumns.coded(column, players))
        .mapToInt(place -> (int) place)
        .toArray();
  }
}
