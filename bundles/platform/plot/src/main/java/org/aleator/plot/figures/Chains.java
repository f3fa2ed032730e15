package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Traces and densities of MCMC draws. */
@Component
@Algorithm(name = "chains", summary = "Traces and densities of draws")
public final class Chains implements Illustrator {
  private static final int MOST = 6;
  private static final Pattern BOOKKEEPING = Pattern.compile("\\.?(chain|iteration|draw)|.*__");

  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    return Optional.of(result)
        .filter(
            fields ->
                fields.asMap().containsKey("draws") && fields.asMap().containsKey("parameters"))
        .map(Chains::of)
        .filter(chains -> !chains.isEmpty())
        .map(Chains::figure);
  }

  /** Each quantity's chains, from a result's draws or from a table. */
  public static Map<String, List<double[]>> of(Fields source) {
    Fields draws = source.asMap().get("draws") instanceof Fields inner ? inner : source;
    Map<String, @Nullable Object> columns =
        draws.asMap().get("columns") instanceof Fields table
            ? table.asMap()
            : source.asMap().get("draws") instanceof Fields ? draws.asMap() : Map.of();
    double[] owner =
        Parts.numbers(
            Stream.of("chain", ".chain", "chain__")
                .map(columns::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
    Map<String, List<double[]>> chains = new LinkedHashMap<>();
    columns.forEach(
        (name, column) -> {
          double[] values = Parts.numbers(column);
          if (values.length > 0 && !BOOKKEEPING.matcher(name).matches()) {
            chains.put(
                name,
                owner.length == 0
                    ? List.of(values)
                    : Arrays.stream(owner)
                        .distinct()
                        .limit(16)
                        .mapToObj(
                            id ->
                                IntStream.range(0, owner.length)
                                    .filter(i -> owner[i] == id)
                                    .mapToDouble(i -> values[i])
                                    .toArray())
                        .toList());
          }
        });
    return chains;
  }

  /** A row for each of the first quantities. */
  public static Figure figure(Map<String, List<double[]>> quantities) {
    List<Figure.Panel> panels = new ArrayList<>();
    quantities.entrySet().stream()
        .limit(MOST)
        .forEach(
            quantity -> {
              List<double[]> chains = quantity.getValue();
              double[] edges =
                  Parts.histogram(
                          "",
                          chains.stream().flatMapToDouble(Arrays::stream).toArray(),
                          Optional.empty())
                      .x();
              double[] grid = Parts.grid(edges[0], edges[edges.length - 1]);
              String name = quantity.getKey();
              panels.add(
                  Parts.panel(
                      name,
                      "draw",
                      name,
                      IntStream.range(0, chains.size())
                          .mapToObj(
                              k ->
                                  Layer.of(
                                      Mark.LINE,
                                      "",
                                      k,
                                      Parts.counting(chains.get(k).length),
                                      chains.get(k)))
                          .toArray(Layer[]::new)));
              panels.add(
                  Parts.panel(
                      "density of " + name,
                      name,
                      "density",
                      IntStream.range(0, chains.size())
                          .mapToObj(
                              k ->
                                  Parts.smoothed(
                                      panels.size() == 1 ? "chain " + (k + 1) : "",
                                      k,
                                      chains.get(k),
                                      grid))
                          .toArray(Layer[]::new)));
            });
    return new Figure(2, panels);
  }
}
