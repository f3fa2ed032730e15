package org.aleator.api.bootstrap;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;

/**
 * A statistic of a table whose rows come in groups, as a statistic of a table with one row for each
 * group. Resampling or leaving out those rows then takes whole groups.
 */
public final class GroupedStatistic implements Statistic {
  private static final String GROUP = ".group";

  private final Statistic statistic;
  private final Table data;
  private final Column labels;
  private final Map<String, int[]> members = new LinkedHashMap<>();

  private GroupedStatistic(Statistic statistic, Table data, String group) {
    this.statistic = statistic;
    this.data = data;
    labels = data.column(group);
    Map<String, IntStream.Builder> found = new LinkedHashMap<>();
    for (int row = 0; row < data.rowCount(); row++) {
      if (labels.isMissing(row)) {
        throw new InputException(
            "The group " + labels.name() + " is missing in row " + (row + 1) + ".");
      }
      found
          .computeIfAbsent(String.valueOf(labels.label(row)), label -> IntStream.builder())
          .add(row);
    }
    found.forEach((label, rows) -> members.put(label, rows.build().toArray()));
  }

  static BootstrapProblem problem(BootstrapProblem problem, String group) {
    GroupedStatistic grouped = new GroupedStatistic(problem.statistic(), problem.data(), group);
    if (grouped.members.size() < 2) {
      throw new InputException("Resampling groups needs at least two, and " + group + " has one.");
    }
    Table groups = Table.of(Column.ofText(GROUP, grouped.members.keySet().toArray(new String[0])));
    if (problem.strata().isPresent()) {
      Column strata = problem.data().column(problem.strata().get());
      for (int[] rows : grouped.members.values()) {
        if (Arrays.stream(rows)
            .anyMatch(row -> !Objects.equals(strata.label(row), strata.label(rows[0])))) {
          throw new InputException(
              "The group "
                  + grouped.labels.label(rows[0])
                  + " has rows in several strata, and each must lie within one.");
        }
      }
      groups =
          groups.with(
              strata.rows(grouped.members.values().stream().mapToInt(rows -> rows[0]).toArray()));
    }
    return new BootstrapProblem(
        groups, grouped, problem.replicates(), List.of(GROUP), problem.strata(), Optional.empty());
  }

  /** The rows of the original table. */
  public int rows() {
    return data.rowCount();
  }

  @Override
  public List<String> names() {
    return statistic.names();
  }

  @Override
  public int size() {
    return statistic.size();
  }

  @Override
  public double of(Table groups, Run run) {
    return values(groups, run)[0];
  }

  /** A group that is drawn again gets a new label, so that a model of the groups sees two. */
  @Override
  public double[] values(Table groups, Run run) {
    Column drawn = groups.column(GROUP);
    IntStream.Builder rows = IntStream.builder();
    DoubleStream.Builder copies = DoubleStream.builder();
    Set<String> seen = new HashSet<>();
    for (int k = 0; k < drawn.size(); k++) {
      String label = String.valueOf(drawn.label(k));
      int copy = seen.add(label) ? 0 : k;
      for (int row : Objects.requireNonNull(members.get(label), label)) {
        rows.add(row);
        copies.add(copy);
      }
    }
    Table table = data.rows(rows.build().toArray());
    return statistic.values(
        table.with(relabeled(table.column(labels.name()), copies.build().toArray())), run);
  }

  private Column relabeled(Column own, double[] copies) {
    if (own.isNumeric() && Arrays.stream(own.numbers()).allMatch(value -> Math.abs(value) < 1e15)) {
      double last = Arrays.stream(labels.numbers()).max().orElseThrow();
      return Column.of(
          own.name(),
          IntStream.range(0, copies.length)
              .mapToDouble(i -> copies[i] == 0 ? own.numbers()[i] : last + copies[i])
              .toArray());
    }
    return Column.ofText(
        own.name(),
        IntStream.range(0, copies.length)
            .mapToObj(i -> own.label(i) + (copies[i] == 0 ? "" : " #" + (int) copies[i]))
            .toArray(String[]::new));
  }
}
