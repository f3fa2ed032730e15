package org.aleator.optimize.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.optimize.Progress;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;

/**
 * An iteration's work and iterates, as results show them. The iterates are detail unless they are
 * asked for.
 */
record Iterates(int iterations, long evaluations, @Inline Object iterates) {
  private record Open(Map<String, double[]> iterates) {}

  private record Folded(@Detail Map<String, double[]> iterates) {}

  /** The last number of each iterate is multiplied by the sign, and shown under the label. */
  static Iterates of(
      Progress progress, List<String> names, String label, double sign, boolean shown) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    int width = progress.iterates().isEmpty() ? 0 : progress.iterates().get(0).length;
    for (int j = 0; j < width; j++) {
      int column = j;
      double factor = j == width - 1 ? sign : 1;
      columns.put(
          j < width - 1 ? names.get(j) : names.contains(label) ? "(" + label + ")" : label,
          progress.iterates().stream().mapToDouble(row -> factor * row[column]).toArray());
    }
    return new Iterates(
        progress.iterations(),
        progress.evaluations(),
        shown ? new Open(columns) : new Folded(columns));
  }
}
