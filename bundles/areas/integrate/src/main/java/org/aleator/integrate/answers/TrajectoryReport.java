package org.aleator.integrate.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/**
 * The states at the times asked for. Its fields are those of a table, with the work that it took.
 */
public record TrajectoryReport(
    @Inline Table table, long steps, long evaluations, @Unlisted OdeSolution subject)
    implements Presentation<OdeSolution>, Tabulated, Illustrated {
  /** Names the solution's columns. */
  public static TrajectoryReport of(double[] times, List<String> states, OdeSolution solution) {
    List<Column> columns = new ArrayList<>(List.of(Column.of("t", times)));
    IntStream.range(0, states.size())
        .forEach(j -> columns.add(Column.of(states.get(j), solution.states().column(j))));
    return new TrajectoryReport(
        Table.of(columns), solution.steps(), solution.evaluations(), solution);
  }

  @Override
  public Tables tables() {
    return Tables.none().shown("states", table).main("states");
  }

  @Override
  public Optional<Figure> figure() {
    double[] times = table.column("t").numbers();
    List<String> names = table.names();
    List<Figure.Layer> lines =
        IntStream.range(1, names.size())
            .mapToObj(
                j ->
                    Figure.Layer.of(
                        Figure.Mark.LINE,
                        names.get(j),
                        j - 1,
                        times,
                        table.column(names.get(j)).numbers()))
            .toList();
    return Optional.of(Figure.of("Solution", "t", "state", lines));
  }
}
