package org.aleator.learning.points;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Order;

/**
 * Finds neighbours by Euclidean distance (Friedman, Bentley and Finkel, 1977). Any thread may ask.
 */
public final class KdTree {
  private static final int LEAF = 16;

  /** Squared distances that differ by this share are equal, as those of decimals on a grid are. */
  private static final double TIED = 1e-9;

  private final int d;
  private final int[] order;
  private final double[] points;

  /**
   * The box round each node's points, its lower corner first. Node k has the children 2k and 2k +
   * 1.
   */
  private final double[][] boxes;

  /** Rows by rising distance, with their squared distances. */
  public record Neighbors(int[] rows, double[] squares) {
    /**
     * The position after the last row that is, but for rounding, as far as the one at a position.
     */
    public int endOfTies(int position) {
      int end = position + 1;
      while (end < squares.length && squares[end] <= squares[position] * (1 + TIED)) {
        end++;
      }
      return end;
    }

    /** How many rows are nearer than a squared distance, by more than rounding. */
    public int countNearer(double square) {
      return Order.countBelow(squares, square * (1 - TIED));
    }
  }

  /** Over the rows of a matrix. */
  public KdTree(Matrix x, Run run) {
    d = x.columns();
    order = IntStream.range(0, x.rows()).toArray();
    boxes = new double[4 * (x.rows() / LEAF + 1)][];
    build(x, 1, 0, x.rows(), run);
    points = PointCloud.rows(x, order).values();
  }

  private void build(Matrix x, int node, int from, int to, Run run) {
    run.checkpoint();
    double[] box = new double[2 * d];
    Arrays.fill(box, 0, d, Double.POSITIVE_INFINITY);
    Arrays.fill(box, d, 2 * d, Double.NEGATIVE_INFINITY);
    for (int i = from; i < to; i++) {
      for (int j = 0; j < d; j++) {
        box[j] = Math.min(box[j], x.get(order[i], j));
        box[d + j] = Math.max(box[d + j], x.get(order[i], j));
      }
    }
    boxes[node] = box;
    if (to - from > LEAF) {
      int axis = PointCloud.best(d, j -> box[d + j] - box[j]);
      int[] rows = Arrays.copyOfRange(order, from, to);
      int[] ranks = Order.of(Arrays.stream(rows).mapToDouble(i -> x.get(i, axis)).toArray());
      for (int k = 0; k < rows.length; k++) {
        order[from + k] = rows[ranks[k]];
      }
      build(x, 2 * node, from, (from + to) >>> 1, run);
      build(x, 2 * node + 1, (from + to) >>> 1, to, run);
    }
  }

  private double gap(int node, double[] point) {
    double sum = 0;
    for (int j = 0; j < d; j++) {
      double outside =
          Math.max(0, Math.max(boxes[node][j] - point[j], point[j] - boxes[node][d + j]));
      sum += outside * outside;
    }
    return sum;
  }

  /** The k nearest rows. */
  public Neighbors nearest(double[] point, int k) {
    Neighbors found = new Neighbors(new int[k], new double[k]);
    Arrays.fill(found.squares, Double.POSITIVE_INFINITY);
    search(1, 0, order.length, point, found);
    return found;
  }

  /** The k nearest rows, every other that is as far as the k-th, and perhaps some more. */
  public Neighbors nearestWithTies(double[] point, int k) {
    Neighbors found = nearest(point, Math.min(order.length, k + 1));
    while (found.rows.length < order.length && found.endOfTies(k - 1) == found.rows.length) {
      found = nearest(point, (int) Math.min(order.length, 4L * found.rows.length));
    }
    return found;
  }

  private void search(int node, int from, int to, double[] point, Neighbors found) {
    int last = found.rows.length - 1;
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        double square = PointCloud.squaredDistance(points, i * d, point, 0, d);
        if (square < found.squares[last]) {
          int at = last;
          for (; at > 0 && found.squares[at - 1] > square; at--) {
            found.squares[at] = found.squares[at - 1];
            found.rows[at] = found.rows[at - 1];
          }
          found.squares[at] = square;
          found.rows[at] = order[i];
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double left = gap(2 * node, point);
    double right = gap(2 * node + 1, point);
    for (int turn = 0; turn < 2; turn++) {
      boolean goLeft = (left <= right) == (turn == 0);
      if ((goLeft ? left : right) < found.squares[last]) {
        search(
            goLeft ? 2 * node : 2 * node + 1,
            goLeft ? from : middle,
            goLeft ? middle : to,
            point,
            found);
      }
    }
  }

  /** Visits the rows within a distance that no earlier call with this record of visits has had. */
  public void claim(double[] point, double radius, BitSet visited, IntConsumer visit) {
    claim(1, 0, order.length, point, radius, visited, visit);
  }

  /** The record has a bit for each node that is used up, and after those one for each point. */
  private void claim(
      int node,
      int from,
      int to,
      double[] point,
      double radius,
      BitSet visited,
      IntConsumer visit) {
    if (visited.get(node) || Math.sqrt(gap(node, point)) > radius) {
      return;
    }
    boolean all = true;
    if (to - from > LEAF) {
      claim(2 * node, from, (from + to) >>> 1, point, radius, visited, visit);
      claim(2 * node + 1, (from + to) >>> 1, to, point, radius, visited, visit);
      all = visited.get(2 * node) && visited.get(2 * node + 1);
    } else {
      for (int i = from; i < to; i++) {
        if (!visited.get(boxes.length + i)
            && Math.sqrt(PointCloud.squaredDistance(points, i * d, point, 0, d)) <= radius) {
          visited.set(boxes.length + i);
          visit.accept(order[i]);
        }
        all &= visited.get(boxes.length + i);
      }
    }
    if (all) {
      visited.set(node);
    }
  }
}
