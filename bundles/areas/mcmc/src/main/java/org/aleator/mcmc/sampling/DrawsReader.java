package org.aleator.mcmc.sampling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Tables;
import org.aleator.mcmc.statements.Coordinates;

/** Makes draws of CmdStan files, tables and earlier results. */
public final class DrawsReader {
  private static final List<String> CHAIN_COLUMNS = List.of(".chain", "chain", "chain__");
  private static final Set<String> COUNTERS =
      Set.of(".iteration", ".draw", "iteration", "draw", "iter__", "draw__");

  private DrawsReader() {}

  /**
   * Each source is one chain, or several if it has a column that numbers them. Without columns, all
   * the numeric ones.
   */
  public static Draws read(List<Object> sources, List<String> columns, Run run) {
    if (sources.size() == 1 && columns.isEmpty() && sources.get(0) instanceof Posterior posterior) {
      return posterior.draws();
    } else if (sources.size() == 1 && columns.isEmpty() && sources.get(0) instanceof Draws draws) {
      return draws;
    }
    List<Table> chains = new ArrayList<>();
    for (Object source : sources) {
      chains.addAll(split(table(source, run)));
    }
    Table first = chains.get(0);
    List<String> known = first.names().stream().map(DrawsReader::bracketed).toList();
    Set<String> wanted = new HashSet<>();
    columns.forEach(
        name ->
            Arrays.stream(Coordinates.of(name, known)).mapToObj(known::get).forEach(wanted::add));
    List<String> names =
        first.names().stream()
            .filter(name -> !CHAIN_COLUMNS.contains(name))
            .filter(
                name ->
                    name.endsWith("__")
                        || (columns.isEmpty()
                            ? !COUNTERS.contains(name)
                                && (first.column(name).isNumeric()
                                    || first.column(name).fault().isPresent())
                            : wanted.contains(bracketed(name))))
            .toList();
    if (names.isEmpty()) {
      throw new InputException("The draws have no numeric column.");
    }
    return new Draws(
        names.stream().map(DrawsReader::bracketed).toList(),
        names.stream()
            .map(
                name ->
                    chains.stream()
                        .map(chain -> chain.column(name).numbers())
                        .toArray(double[][]::new))
            .toArray(double[][][]::new));
  }

  /** One fit: a result, a file, or the files of its chains joined by commas. */
  public static Draws fit(Object source, Run run) {
    boolean several =
        source instanceof String files && files.toLowerCase(Locale.ROOT).contains(".csv,");
    return read(
        several
            ? List.<Object>of((Object[]) source.toString().split("(?i)(?<=\\.csv),", -1))
            : List.of(source),
        List.of(),
        run);
  }

  /** CmdStan writes theta[1,2] as theta.1.2. */
  private static String bracketed(String name) {
    return name.matches("\\w+(\\.\\d+)+")
        ? name.replaceFirst("\\.", "[").replace('.', ',') + "]"
        : name;
  }

  private static List<Table> split(Table table) {
    Optional<Column> chain =
        CHAIN_COLUMNS.stream().flatMap(name -> table.find(name).stream()).findFirst();
    if (chain.isEmpty()) {
      return List.of(table);
    }
    Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
    for (int i = 0; i < table.rowCount(); i++) {
      rows.computeIfAbsent(String.valueOf(chain.get().label(i)), label -> IntStream.builder())
          .add(i);
    }
    return rows.values().stream().map(own -> table.rows(own.build().toArray())).toList();
  }

  private static Table table(Object source, Run run) {
    if (source instanceof Posterior posterior) {
      return posterior.draws().table();
    } else if (source instanceof Draws draws) {
      return draws.table();
    } else if (source instanceof Table table) {
      return table;
    } else if (source instanceof double[] values) {
      return Table.of(Column.of("x", values));
    } else if (source instanceof Fields || source instanceof Record) {
      Fields result = source instanceof Fields fields ? fields : Fields.of(source);
      Tables tables = result.tables();
      return tables.names().contains("draws")
          ? tables.get("draws")
          : (Table) run.use(Converter.class, "table").convert(result, run);
    } else if (source instanceof List<?> || source instanceof Map<?, ?>) {
      return (Table) run.use(Converter.class, "table").convert(source, run);
    }
    String file = source.toString();
    if (file.startsWith("[") && file.endsWith("]")) {
      String cells = file.substring(1, file.length() - 1);
      return Table.of(Column.of("x", row(cells, cells.split(",", -1).length, "--data")));
    }
    boolean document;
    try (BufferedReader in = new BufferedReader(new InputStreamReader(run.open(file), UTF_8))) {
      String line = in.readLine();
      if (line != null && (line.startsWith("#") || line.startsWith("lp__,"))) {
        return cmdStan(file, line, in, run);
      }
      document =
          line != null
              && line.startsWith("{")
              && (file.equals("-") || file.toLowerCase(Locale.ROOT).endsWith(".json"));
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
    if (document
        && run.use(Converter.class, "document").convert(file, run) instanceof Fields saved
        && saved.asMap().containsKey("provenance")) {
      return table(saved, run);
    }
    return (Table) run.use(Converter.class, "table").convert(file, run);
  }

  private static Table cmdStan(String file, String first, BufferedReader in, Run run)
      throws IOException {
    String[] names = {};
    List<double[]> rows = new ArrayList<>();
    int number = 1;
    int maxDepth = 0;
    for (String line = first; line != null; line = in.readLine(), number++) {
      run.checkpoint();
      if (line.startsWith("# Adaptation terminated")) {
        rows.clear();
      }
      if (line.startsWith("#") && line.matches("#\\s+max_depth = \\d{1,4}\\b.*")) {
        maxDepth = Integer.parseInt(line.replaceAll("\\D+(\\d+).*", "$1"));
      }
      if (line.startsWith("#") || line.isBlank()) {
        continue;
      }
      if (names.length == 0) {
        names = line.replace("\"", "").split(",", -1);
      } else {
        rows.add(row(line, names.length, file + " line " + number));
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(file + " holds no draws.");
    }
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      int j = columns.size();
      columns.add(Column.of(name.strip(), rows.stream().mapToDouble(row -> row[j]).toArray()));
    }
    return withSaturation(Table.of(columns), maxDepth);
  }

  /**
   * CmdStan has no column for a trajectory that reached the greatest depth, but its comments give
   * that depth.
   */
  private static Table withSaturation(Table chain, int maxDepth) {
    if (maxDepth == 0
        || !chain.names().contains("treedepth__")
        || chain.names().contains("saturated__")) {
      return chain;
    }
    return chain.with(
        Column.of(
            "saturated__",
            Arrays.stream(chain.column("treedepth__").numbers())
                .map(depth -> depth >= maxDepth ? 1 : 0)
                .toArray()));
  }

  private static double[] row(String line, int width, String where) {
    String[] cells = line.split(",", -1);
    if (cells.length != width) {
      throw new InputException(
          where + " has " + cells.length + " cells, and the header has " + width + ".");
    }
    double[] row = new double[width];
    for (int j = 0; j < width; j++) {
      try {
        row[j] =
            switch (cells[j].strip().toLowerCase(Locale.ROOT)) {
              case "inf", "+inf" -> Double.POSITIVE_INFINITY;
              case "-inf" -> Double.NEGATIVE_INFINITY;
              case "nan", "-nan", "na" -> Double.NaN;
              default -> Double.parseDouble(cells[j]);
            };
      } catch (NumberFormatException e) {
        throw new InputException(where + ": \"" + cells[j] + "\" is not a number.", e);
      }
    }
    return row;
  }
}
