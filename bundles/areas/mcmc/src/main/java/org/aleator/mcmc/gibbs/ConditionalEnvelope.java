package org.aleator.mcmc.gibbs;

import java.util.ArrayList;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.rng.RandomStream;
import org.aleator.numerical.UpperHull;
import org.aleator.numerical.UpperHull.Node;

/** The tangents found so far to one conditional log density, and what is known of its support. */
final class ConditionalEnvelope {
  private final String name;
  private final List<Node> lines = new ArrayList<>();
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;

  ConditionalEnvelope(String name) {
    this.name = name;
  }

  void add(double x, double y, double slope) {
    Node line = new Node(x, y, slope);
    int place = 0;
    for (Node other : lines) {
      if (passesUnder(line, other) || passesUnder(other, line)) {
        throw new InputException(
            "The conditional law of "
                + name
                + " is not log-concave between "
                + Math.min(x, other.x())
                + " and "
                + Math.max(x, other.x())
                + ", so adaptive rejection does not apply. Use slice.");
      }
      place += other.x() < x ? 1 : 0;
    }
    lines.add(place, line);
  }

  /** Ends the support at a point that lies outside it. */
  void cut(double x, boolean below) {
    lower = below ? Math.max(lower, x) : lower;
    upper = below ? upper : Math.min(upper, x);
  }

  /** Whether the envelope has finite mass on the side with this sign. */
  boolean isClosed(int side) {
    return !lines.isEmpty()
        && (Double.isFinite(side < 0 ? lower : upper)
            || side * lines.get(side < 0 ? 0 : lines.size() - 1).slope() < 0);
  }

  double height(double x) {
    return lines.stream().mapToDouble(line -> line.tangent(x)).min().orElseThrow();
  }

  private static boolean passesUnder(Node line, Node other) {
    return line.tangent(other.x())
        < other.h() - 1e-6 * (1 + Math.abs(line.h()) + Math.abs(other.h()));
  }

  /** Picks a piece by the largest log area plus Gumbel noise, and then a point in it. */
  double draw(RandomStream stream) {
    double best = Double.NEGATIVE_INFINITY;
    double drawn = lines.get(0).x();
    double u = stream.uniform();
    for (UpperHull.Piece piece : UpperHull.ofTangents(lines, lower, upper)) {
      double score = piece.logArea() - Math.log(-Math.log(stream.uniform()));
      if (score > best) {
        best = score;
        drawn = piece.draw(u);
      }
    }
    return drawn;
  }
}
