package org.aleator.api.learning;

import java.util.List;
import java.util.stream.DoubleStream;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;

/**
 * Lays the joins of a hierarchy out as brackets. A part is a row if negative, or else an earlier
 * join, counted from 1.
 */
final class Dendrogram {
  private static final int MOST_JOINS = 100;

  private final Matrix merges;
  private final DoubleStream.Builder x = DoubleStream.builder();
  private final DoubleStream.Builder y = DoubleStream.builder();
  private int leaves;

  private Dendrogram(Matrix merges) {
    this.merges = merges;
  }

  static Figure of(Matrix merges) {
    Dendrogram tree = new Dendrogram(merges);
    tree.place(merges.rows());
    return Figure.of(
        merges.rows() > MOST_JOINS ? "The last " + MOST_JOINS + " joins" : "Dendrogram",
        "leaf",
        "height",
        List.of(Layer.of(Mark.LINE, "", 0, tree.x.build().toArray(), tree.y.build().toArray())));
  }

  /** Draws a part, and gives the place and height of its top. */
  private double[] place(int part) {
    if (part <= Math.max(0, merges.rows() - MOST_JOINS)) {
      leaves++;
      return new double[] {leaves, 0};
    }
    double[] join = merges.row(part - 1);
    double[] left = place((int) join[0]);
    double[] right = place((int) join[1]);
    x.add(left[0]).add(left[0]).add(right[0]).add(right[0]).add(Double.NaN);
    y.add(left[1]).add(join[2]).add(join[2]).add(right[1]).add(Double.NaN);
    return new double[] {(left[0] + right[0]) / 2, join[2]};
  }
}
