package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Panels;

/** Splits a table of draws into the chains of each quantity. */
public final class DrawsByChain {
  private static final int MOST_DRAWN = 6;
  private static final Pattern BOOKKEEPING = Pattern.compile("\\.?(chain|iteration|draw)|.*__");

  private DrawsByChain() {}

  /** Whether a column of draws is the sampler's own, and not a quantity. */
  public static boolean isBookkeeping(String name) {
    return BOOKKEEPING.matcher(name).matches();
  }

  /** The chains of every quantity. Without a column that names the chain, there is one. */
  public static Map<String, List<double[]>> of(Table draws) {
    double[] owner =
        Stream.of(".chain", "chain", "chain__")
            .flatMap(name -> draws.find(name).stream())
            .filter(Column::isNumeric)
            .findFirst()
            .map(Column::numbers)
            .orElseGet(() -> new double[draws.rowCount()]);
    List<int[]> rows =
        Arrays.stream(owner)
            .distinct()
            .mapToObj(id -> IntStream.range(0, owner.length).filter(i -> owner[i] == id).toArray())
            .limit(Grouping.MOST_COLOURS)
            .toList();
    Map<String, List<double[]>> chains = new LinkedHashMap<>();
    for (Column column : draws.columns()) {
      if (column.isNumeric()
          && column.size() > 0
          && !BOOKKEEPING.matcher(column.name()).matches()) {
        chains.put(column.name(), rows.stream().map(own -> column.rows(own).numbers()).toList());
      }
    }
    return chains;
  }

  /** A row of panels for each of the first quantities. */
  public static Figure figure(Map<String, List<double[]>> quantities) {
    List<Figure.Panel> panels = new ArrayList<>();
    quantities.entrySet().stream()
        .limit(MOST_DRAWN)
        .forEach(
            each -> panels.addAll(Panels.chains(each.getKey(), each.getValue(), panels.isEmpty())));
    return new Figure(2, panels);
  }
}
