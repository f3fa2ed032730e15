package org.aleator.variates.universal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Variates;
import org.aleator.kernels.Digits;
import org.aleator.numerical.UpperHull.Node;
import org.aleator.numerical.UpperHull.Piece;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.numerics.AliasTable;
import org.aleator.variates.survey.UnivariateSurvey;

/**
 * Adaptive rejection for a log-concave density. Lines lie above its logarithm and chords below, and
 * each evaluation adds a point to both. A hull belongs to one thread; every call starts from the
 * same few points, so blocks are independent.
 */
final class LogConcaveHull {
  private static final int MOST_POINTS = 100;

  /** Makes the upper hull of some nodes, in order, over a range. */
  @FunctionalInterface
  interface Roof {
    List<Piece> over(List<Node> nodes, double lower, double upper);
  }

  private final DoubleFunction<Node> evaluate;
  private final Roof roof;
  private final Interval range;
  private final List<Node> nodes;
  private List<Piece> pieces = List.of();
  private AliasTable choice;
  private double[] places = {};
  private long evaluations;

  private LogConcaveHull(
      DoubleFunction<Node> evaluate, Roof roof, Interval range, List<Node> nodes) {
    this.evaluate = evaluate;
    this.roof = roof;
    this.range = range;
    this.nodes = new ArrayList<>(nodes);
    choice = rebuild();
  }

  /** The sampler of a surveyed density, with these slopes and this upper hull. */
  static Variates sampler(UnivariateSurvey line, DoubleUnaryOperator slope, Roof roof) {
    double peak = line.peak();
    double[] points = line.points();
    double[] heights = Arrays.stream(points).map(x -> line.log(x) - peak).toArray();
    checkConcave(points, heights, line.scale()[0]);
    DoubleFunction<Node> evaluate = x -> new Node(x, line.log(x) - peak, slope.applyAsDouble(x));
    Interval range = new Interval(edge(line, points[0]), edge(line, points[points.length - 1]));
    double mode = line.mode()[0];
    double left = Math.min(2 * line.scale()[0], mode - range.lower());
    double right = Math.min(2 * line.scale()[0], range.upper() - mode);
    List<Node> start =
        DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
            .mapToObj(share -> evaluate.apply(mode - left + share * (left + right)))
            .toList();
    return (out, count, run) -> {
      LogConcaveHull hull = new LogConcaveHull(evaluate, roof, range, start);
      return new Variates.Work(
          ProposalBuffer.accept(out, count, run, x -> hull.round(run.stream(), x)),
          hull.evaluations);
    };
  }

  /** The last point towards an end at which the density is not zero. */
  private static double edge(UnivariateSurvey line, double end) {
    double inside = line.mode()[0];
    double outside = end;
    for (int i = 0; i < 64 && !(line.log(outside) > line.peak() - 600); i++) {
      double middle = inside / 2 + outside / 2;
      boolean in = line.log(middle) > line.peak() - 600;
      inside = in ? middle : inside;
      outside = in ? outside : middle;
    }
    return line.log(end) > line.peak() - 600 ? end : inside;
  }

  /**
   * Compares each point with the chord of two others that are well apart, so that rounding cannot
   * pass for curvature.
   */
  private static void checkConcave(double[] x, double[] h, double scale) {
    int[] seen = IntStream.range(0, x.length).filter(i -> h[i] > -500).toArray();
    int a = seen[0];
    int b = a;
    for (int c = a + 1; c <= seen[seen.length - 1]; c++) {
      if (!(h[c] > LogArithmetic.ZERO) || h[c] > 1e-3) {
        throw notConcave(x[c]);
      }
      if (x[c] - x[b] > 0.02 * scale) {
        if (h[b] < h[a] + (h[c] - h[a]) * (x[b] - x[a]) / (x[c] - x[a]) - 1e-7 * (1 - h[b])) {
          throw notConcave(x[b]);
        }
        a = b;
        b = c;
      }
    }
  }

  private static InputException notConcave(double x) {
    return new InputException(
        "The density is not log-concave near "
            + Digits.brief(x)
            + ". Use numerical-inversion or rejection.");
  }

  private AliasTable rebuild() {
    pieces = roof.over(nodes, range.lower(), range.upper());
    places = nodes.stream().mapToDouble(Node::x).toArray();
    double[] areas = pieces.stream().mapToDouble(Piece::logArea).map(Math::exp).toArray();
    if (!Double.isFinite(Arrays.stream(areas).sum())) {
      throw notConcave(places[0]);
    }
    return new AliasTable(areas, 0);
  }

  private boolean round(RandomStream stream, double[] out) {
    Piece piece = pieces.get((int) choice.pick(stream.nextLong()));
    double x = piece.draw(stream.uniform());
    out[0] = x;
    double level = piece.at(x) + Math.log(stream.uniform());
    int i = Math.abs(Arrays.binarySearch(places, x) + 1);
    double chord =
        i == 0 || i == places.length
            ? LogArithmetic.ZERO
            : nodes.get(i).h()
                + (nodes.get(i - 1).h() - nodes.get(i).h())
                    * (places[i] - x)
                    / (places[i] - places[i - 1]);
    if (level <= chord) {
      return true;
    }
    evaluations++;
    Node node = evaluate.apply(x);
    if (node.h() > piece.at(x) + 1e-5 || node.h() < chord - 1e-5) {
      throw notConcave(x);
    }
    double apart = 1e-4 * (places[places.length - 1] - places[0]);
    if (nodes.size() < MOST_POINTS
        && Double.isFinite(node.h() + node.slope())
        && Arrays.stream(places).noneMatch(other -> Math.abs(other - x) < apart)) {
      nodes.add(i, node);
      choice = rebuild();
    }
    return level <= node.h();
  }
}
