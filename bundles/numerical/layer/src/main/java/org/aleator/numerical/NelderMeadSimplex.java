package org.aleator.numerical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.aleator.kernels.Vectors;

/**
 * The simplex of Nelder and Mead (1965), with the factors of Gao and Han (2012) for its dimension.
 * It asks for values alone, so it serves functions with kinks, steps and holes.
 */
public final class NelderMeadSimplex {
  private final Function<double[], Vertex> evaluation;
  private final List<Vertex> vertices = new ArrayList<>();

  /** A point and the value there. */
  public record Vertex(double[] x, double f) {}

  /**
   * A simplex with one edge along each axis from a corner.
   *
   * @param evaluation gives a point's vertex; it may first move the point inside some bounds
   */
  public NelderMeadSimplex(Vertex corner, double[] edges, Function<double[], Vertex> evaluation) {
    this.evaluation = evaluation;
    vertices.add(corner);
    for (int i = 0; i < edges.length; i++) {
      vertices.add(evaluation.apply(DifferenceSteps.moved(corner.x(), i, edges[i])));
    }
    vertices.sort(Comparator.comparingDouble(Vertex::f));
  }

  /** The vertices, the lowest first. */
  public List<Vertex> vertices() {
    return Collections.unmodifiableList(vertices);
  }

  /** The lowest vertex. */
  public Vertex best() {
    return vertices.get(0);
  }

  /** How much higher the highest vertex is. */
  public double spread() {
    return vertices.get(vertices.size() - 1).f() - best().f();
  }

  /** Reflects the highest vertex, and expands or contracts; failing that, shrinks the whole. */
  public void step() {
    int n = vertices.size() - 1;
    double m = Math.max(2, n);
    Vertex worst = vertices.get(n);
    double[] centre = new double[n];
    vertices.subList(0, n).forEach(vertex -> Vectors.axpy(1.0 / n, vertex.x(), 0, centre, 0, n));
    Vertex next = toward(centre, worst, -1);
    if (next.f() < best().f()) {
      Vertex further = toward(centre, worst, -(1 + 2 / m));
      next = further.f() < next.f() ? further : next;
    } else if (next.f() >= vertices.get(n - 1).f()) {
      Vertex nearer = toward(centre, worst, (next.f() < worst.f() ? -1 : 1) * (0.75 - 0.5 / m));
      next = nearer.f() < worst.f() && nearer.f() <= next.f() ? nearer : worst;
    }
    if (next.f() < worst.f()) {
      vertices.set(n, next);
    } else {
      for (int i = 1; i <= n; i++) {
        vertices.set(i, toward(best().x(), vertices.get(i), 1 - 1 / m));
      }
    }
    vertices.sort(Comparator.comparingDouble(Vertex::f));
  }

  private Vertex toward(double[] from, Vertex to, double share) {
    return evaluation.apply(Vectors.plus(from, share, Vectors.plus(to.x(), -1, from)));
  }
}
