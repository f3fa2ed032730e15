package org.aleator.mcmc.statements;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;

/** Finds variables among the coordinates of a target. */
public final class Coordinates {
  private Coordinates() {}

  /** The place of a number, or those of all the elements of a vector. */
  public static int[] of(String variable, List<String> coordinates) {
    int[] places =
        IntStream.range(0, coordinates.size())
            .filter(
                i ->
                    coordinates.get(i).equals(variable)
                        || base(coordinates.get(i)).equals(variable))
            .toArray();
    if (places.length == 0) {
      throw InputException.unknown(
          "variable", variable, coordinates.stream().map(Coordinates::base).distinct().toList());
    }
    return places;
  }

  /** The name without its indexes. */
  public static String base(String coordinate) {
    int bracket = coordinate.indexOf('[');
    return bracket < 0 ? coordinate : coordinate.substring(0, bracket);
  }
}
