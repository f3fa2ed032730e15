package org.aleator.optimize.search;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.optimize.SpaceFamily;
import org.aleator.api.optimize.TourFinder;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Searches the permutations of the points, with their straight-line distances worked out once. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "euclidean", summary = "A search of permutations under straight-line distances")
public final class EuclideanTours implements TourFinder {
  private static final int MOST_POINTS = 5000;

  @Override
  public Tour shortest(Table points, SpaceFamily moves, Searcher method, Run run) {
    List<double[]> axes = points.columns().stream().map(Column::numbers).toList();
    int n = points.rowCount();
    if (axes.isEmpty()
        || n < 2
        || n > MOST_POINTS
        || !axes.stream().allMatch(axis -> Double.isFinite(Vectors.largest(axis)))) {
      throw new InputException(
          "A tour needs from 2 to "
              + MOST_POINTS
              + " points, each with finite coordinates and none missing.");
    }
    double[][] distances = new double[n][];
    run.parallel(
        n,
        i -> distances[i] = IntStream.range(0, n).mapToDouble(j -> distance(axes, i, j)).toArray());
    Searcher.Found<double[]> found =
        method.search(moves.of(n, run), tour -> length(tour, distances), run);
    int first = Order.of(found.state())[0];
    int[] order = IntStream.range(0, n).map(i -> (int) found.state()[(first + i) % n]).toArray();
    return new Tour(found.cost(), order, found.evaluations(), found.trace(), found.verdict());
  }

  private static double distance(List<double[]> axes, int i, int j) {
    return Math.sqrt(
        axes.stream().mapToDouble(axis -> (axis[i] - axis[j]) * (axis[i] - axis[j])).sum());
  }

  private static double length(double[] tour, double[][] distances) {
    double length = distances[(int) tour[tour.length - 1] - 1][(int) tour[0] - 1];
    for (int i = 1; i < tour.length; i++) {
      length += distances[(int) tour[i - 1] - 1][(int) tour[i] - 1];
    }
    return length;
  }
}
