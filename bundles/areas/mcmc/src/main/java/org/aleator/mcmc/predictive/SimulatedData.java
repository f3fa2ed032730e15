package org.aleator.mcmc.predictive;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.model.ModelData;
import org.aleator.api.result.Fields;
import org.aleator.mcmc.statements.Coordinates;
import org.jspecify.annotations.Nullable;

/** A program's data, with some replaced by the quantities of a draw. */
final class SimulatedData {
  private final ModelData data;

  /** The simulated quantity, by the data that it replaces. */
  private final Map<String, String> twins;

  /** A separate simulator may also give data under their own names. */
  SimulatedData(ModelData data, List<String> quantities, boolean separate) {
    this.data = data;
    this.twins = PriorDraws.replicated(quantities);
    if (separate) {
      quantities.stream().map(Coordinates::base).forEach(name -> twins.putIfAbsent(name, name));
    }
    twins.keySet().retainAll(data.values().asMap().keySet());
    if (twins.isEmpty()) {
      throw new InputException(
          "No data are simulated. For observed data y, add a generated quantity y_rep that draws them from the model, as in y_rep = normal_rng(mu, sigma).");
    }
  }

  ModelData at(Draws draws, int chain, int draw) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>(data.values().asMap());
    twins.forEach(
        (variable, name) -> {
          int[] places = Coordinates.of(name, draws.names());
          String last = draws.names().get(places[places.length - 1]);
          int[] sizes =
              last.equals(name)
                  ? new int[0]
                  : Arrays.stream(
                          last.substring(name.length() + 1, last.length() - 1).split(",", -1))
                      .mapToInt(Integer::parseInt)
                      .toArray();
          values.put(
              variable,
              nested(
                  Arrays.stream(places).mapToDouble(j -> draws.values()[j][chain][draw]).toArray(),
                  sizes,
                  0,
                  0,
                  1));
        });
    return new ModelData(Fields.of(values), data.table());
  }

  /** Quantities are listed with their first index changing fastest. */
  private static Object nested(double[] flat, int[] sizes, int depth, int offset, int stride) {
    return depth == sizes.length
        ? (Object) flat[offset]
        : IntStream.range(0, sizes[depth])
            .mapToObj(
                i -> nested(flat, sizes, depth + 1, offset + i * stride, stride * sizes[depth]))
            .toList();
  }
}
