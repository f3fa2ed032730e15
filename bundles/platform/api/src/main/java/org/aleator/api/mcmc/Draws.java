package org.aleator.api.mcmc;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Shown;

/**
 * The draws of some chains. Results show them as a table whose column {@code .chain} counts from 1.
 *
 * @param names the quantities; a name that ends in two underscores is the sampler's own, such as
 *     {@code lp__}
 * @param values by quantity, then chain, then draw; only read them. Chains that were stopped may
 *     differ in length
 */
public record Draws(List<String> names, double[][][] values) implements Shown {
  /** The draws of a quantity, by chain. */
  public double[][] chains(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw InputException.unknown("quantity", name, names);
    }
    return values[index];
  }

  /** The draws of a quantity, chain after chain. */
  public double[] pooled(String name) {
    return pool(chains(name));
  }

  private static double[] pool(double[][] chains) {
    DoubleBuffer all =
        DoubleBuffer.allocate(Arrays.stream(chains).mapToInt(chain -> chain.length).sum());
    Arrays.stream(chains).forEach(all::put);
    return all.array();
  }

  /** A row for each draw, chain after chain. */
  public Table table() {
    List<Column> columns = new ArrayList<>();
    double[][] first = values.length == 0 ? new double[0][] : values[0];
    columns.add(
        Column.of(
            ".chain",
            IntStream.range(0, first.length)
                .flatMap(c -> IntStream.range(0, first[c].length).map(i -> c + 1))
                .asDoubleStream()
                .toArray()));
    for (int j = 0; j < values.length; j++) {
      columns.add(Column.of(names.get(j), pool(values[j])));
    }
    return Table.of(columns);
  }

  @Override
  public Object shown() {
    Map<String, double[]> columns = new LinkedHashMap<>();
    table().columns().forEach(column -> columns.put(column.name(), column.numbers()));
    return columns;
  }
}
