package org.aleator.numerical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The straight pieces that lie above a concave log density, which are the envelope of adaptive
 * rejection. The nodes are in rising order, and either end may be infinite.
 */
public final class UpperHull {
  private UpperHull() {}

  /** A point of the log density, and its slope there if the method uses slopes. */
  public record Node(double x, double h, double slope) {
    /** The height of its tangent at t. */
    public double tangent(double t) {
      return h + slope * (t - x);
    }
  }

  /** A stretch of the hull: part of the line through a node with this slope. */
  public record Piece(double from, double to, Node node, double slope) {
    /** The line's height. */
    public double at(double x) {
      return node.h + slope * (x - node.x);
    }

    /** The log of the area under the line's exponential, worked from the higher end. */
    public double logArea() {
      double fall = fall();
      return !(to > from)
          ? Double.NEGATIVE_INFINITY
          : at(top()) + Math.log(fall == 0 ? to - from : -fall / Math.abs(slope));
    }

    /** The point with this share of the area between it and the higher end. */
    public double draw(double u) {
      double fall = fall();
      double x = fall == 0 ? from + u * (to - from) : top() + Math.log1p(u * fall) / slope;
      return Math.max(from, Math.min(to, x));
    }

    private double top() {
      return slope > 0 ? to : from;
    }

    private double fall() {
      return Math.expm1(-Math.abs(slope) * (to - from));
    }
  }

  /** The hull of Gilks and Wild (1992), with one piece for each node's tangent. */
  public static List<Piece> ofTangents(List<Node> nodes, double lower, double upper) {
    List<Piece> pieces = new ArrayList<>();
    double from = lower;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      double to =
          i + 1 == nodes.size()
              ? upper
              : crossing(node, node.slope, nodes.get(i + 1), nodes.get(i + 1).slope);
      pieces.add(new Piece(from, to, node, node.slope));
      from = to;
    }
    return pieces;
  }

  /** The hull of Gilks (1992): between two nodes, the neighbouring chords extended. */
  public static List<Piece> ofChords(List<Node> nodes, double lower, double upper) {
    int last = nodes.size() - 1;
    double[] slopes =
        IntStream.range(0, last)
            .mapToDouble(
                i ->
                    (nodes.get(i + 1).h() - nodes.get(i).h())
                        / (nodes.get(i + 1).x() - nodes.get(i).x()))
            .toArray();
    List<Piece> pieces = new ArrayList<>();
    pieces.add(new Piece(lower, nodes.get(0).x(), nodes.get(0), slopes[0]));
    for (int i = 0; i < last; i++) {
      Node left = nodes.get(i);
      Node right = nodes.get(i + 1);
      double meeting =
          i == 0
              ? left.x()
              : i == last - 1 ? right.x() : crossing(left, slopes[i - 1], right, slopes[i + 1]);
      if (i > 0) {
        pieces.add(new Piece(left.x(), meeting, left, slopes[i - 1]));
      }
      if (i < last - 1) {
        pieces.add(new Piece(meeting, right.x(), right, slopes[i + 1]));
      }
    }
    pieces.add(new Piece(nodes.get(last).x(), upper, nodes.get(last), slopes[last - 1]));
    return pieces;
  }

  /** Where two lines cross, kept between two points. */
  private static double crossing(Node left, double leftSlope, Node right, double rightSlope) {
    double x =
        left.x + (right.h - left.h - rightSlope * (right.x - left.x)) / (leftSlope - rightSlope);
    return x >= left.x && x <= right.x ? x : x < left.x ? left.x : right.x;
  }
}
