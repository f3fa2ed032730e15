package org.aleator.api.learning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aleator.api.data.Column;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/**
 * Lays the joins of a hierarchy out as brackets. A part is a row if negative, or else an earlier
 * join, counted from 1.
 */
final class Dendrogram {
  private static final int MOST_JOINS = 100;

  private final Matrix merges;
  private final DoubleStream.Builder x = DoubleStream.builder();
  private final DoubleStream.Builder y = DoubleStream.builder();
  private final Column names;
  private final List<String> leaves = new ArrayList<>();

  private Dendrogram(Matrix merges, Column names) {
    this.names = names;
    this.merges = merges;
  }

  static Figure of(Matrix merges, Column names) {
    Dendrogram tree = new Dendrogram(merges, names);
    tree.place(merges.rows());
    return new Figure(
        1,
        List.of(
            new Panel(
                merges.rows() > MOST_JOINS ? "The last " + MOST_JOINS + " joins" : "Dendrogram",
                names.name(),
                "height",
                List.of(
                    Layer.of(Mark.LINE, "", 0, tree.x.build().toArray(), tree.y.build().toArray())),
                tree.leaves)));
  }

  /** The rows under a join. A chain of joins can be too deep for recursion. */
  private int size(int join) {
    int rows = 0;
    Deque<Integer> parts = new ArrayDeque<>(List.of(join));
    while (!parts.isEmpty()) {
      int part = parts.pop();
      if (part < 0) {
        rows++;
      } else {
        parts.push((int) merges.get(part - 1, 0));
        parts.push((int) merges.get(part - 1, 1));
      }
    }
    return rows;
  }

  /** Draws a part, and gives the place and height of its top. */
  private double[] place(int part) {
    if (part <= Math.max(0, merges.rows() - MOST_JOINS)) {
      leaves.add(part < 0 ? String.valueOf(names.cell(-part - 1)) : "(" + size(part) + " rows)");
      return new double[] {leaves.size(), 0};
    }
    double[] join = merges.row(part - 1);
    double[] left = place((int) join[0]);
    double[] right = place((int) join[1]);
    x.add(left[0]).add(left[0]).add(right[0]).add(right[0]).add(Double.NaN);
    y.add(left[1]).add(join[2]).add(join[2]).add(right[1]).add(Double.NaN);
    return new double[] {(left[0] + right[0]) / 2, join[2]};
  }
}
