package org.aleator.variates.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Target;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.NelderMeadSimplex;
import org.aleator.numerical.NelderMeadSimplex.Vertex;
import org.aleator.numerical.special.LogArithmetic;

/**
 * A density of several numbers, explored by clouds of random points and then by climbing from the
 * best. It can miss a mode that is narrow and far from the others.
 */
final class MultivariateSurvey implements DensitySurvey {
  private static final int CLOUD = 8000;
  private static final int CLIMBS = 6;
  private static final double FAR = 1e30;

  private final Target.Density density;
  private final Run run;
  private final double[] mode;
  private final double peak;
  private final double[] scale;
  private final List<double[]> cloud;

  MultivariateSurvey(Target.Density density, Run run) {
    this.density = density;
    this.run = run;
    int n = density.lower().length;
    double[] origin = new double[n];
    double[] rough = new double[n];
    for (int j = 0; j < n; j++) {
      double span = density.upper()[j] - density.lower()[j];
      origin[j] =
          Double.isFinite(span)
              ? density.lower()[j] + span / 2
              : Math.max(density.lower()[j], Math.min(density.upper()[j], 0));
      rough[j] = Double.isFinite(span) ? span / 4 : 1;
    }
    List<double[]> first =
        scatter(origin, rough, density, run.stream()).stream()
            .filter(x -> DensitySurvey.log(density, x) > LogArithmetic.ZERO)
            .toList();
    mode = best(x -> DensitySurvey.log(density, x), first, rough);
    peak = log(mode);
    if (!Double.isFinite(peak) || Arrays.stream(mode).anyMatch(x -> Math.abs(x) > 1e15)) {
      throw new InputException(
          "The density is unbounded, or has infinite mass: it has no highest point.");
    }
    scale = IntStream.range(0, n).mapToDouble(this::reach).toArray();
    cloud =
        Stream.concat(first.stream(), scatter(mode, scale, density, run.stream()).stream())
            .filter(this::isVisible)
            .toList();
  }

  /**
   * Points at every distance, with heavy tails; one that falls outside the box is drawn back to its
   * side.
   */
  private static List<double[]> scatter(
      double[] centre, double[] spread, Target.Density box, RandomStream stream) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < CLOUD; i++) {
      double radius = Math.exp(1.5 * stream.normal());
      double[] x = new double[centre.length];
      Arrays.setAll(x, j -> centre[j] + spread[j] * radius * stream.normal());
      points.add(inside(x, box));
    }
    return points;
  }

  private static double[] inside(double[] x, Target.Density box) {
    double[] y = new double[x.length];
    Arrays.setAll(y, j -> Math.max(box.lower()[j], Math.min(box.upper()[j], x[j])));
    return box.discrete() ? Arrays.stream(y).map(Math::rint).toArray() : y;
  }

  private double[] best(ToDoubleFunction<double[]> g, List<double[]> points, double[] step) {
    ToDoubleFunction<double[]> boxed = x -> g.applyAsDouble(inside(x, density));
    double[] values = points.stream().mapToDouble(g).toArray();
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .limit(CLIMBS)
        .map(i -> inside(climb(boxed, climb(boxed, points.get(i), step), step), density))
        .max(Comparator.comparingDouble(g))
        .orElseThrow(DensitySurvey::nowhere);
  }

  /** The functions whose bounds a sampler needs have kinks, steps and holes. */
  private double[] climb(ToDoubleFunction<double[]> g, double[] start, double[] step) {
    Function<double[], Vertex> depth = x -> new Vertex(x, -g.applyAsDouble(x));
    NelderMeadSimplex simplex =
        new NelderMeadSimplex(depth.apply(start), Vectors.scaled(0.5, step), depth);
    for (int i = 0; i < 300 * start.length && !(simplex.spread() < 1e-10); i++) {
      run.checkpoint();
      simplex.step();
    }
    return simplex.best().x();
  }

  private double reach(int j) {
    double reach = density.discrete() ? 1 : 1e-12;
    for (int side = -1; side <= 1; side += 2) {
      double[] x = mode.clone();
      for (x[j] += side * reach;
          reach < FAR && log(x) > peak - 0.5;
          x[j] = mode[j] + side * reach) {
        reach = density.discrete() ? 2 * reach : 1.25 * reach;
      }
    }
    if (reach >= FAR) {
      throw new InputException(
          "The density has infinite mass: it does not fall off along variable " + (j + 1) + ".");
    }
    return reach;
  }

  private boolean isVisible(double[] x) {
    return log(x) > peak - 600;
  }

  @Override
  public double log(double[] x) {
    return DensitySurvey.log(density, x);
  }

  @Override
  public double[] mode() {
    return mode.clone();
  }

  @Override
  public double peak() {
    return peak;
  }

  @Override
  public double[] scale() {
    return scale.clone();
  }

  /**
   * A climb that runs off to where the density is negligible, and is still rising there, has found
   * no bound.
   */
  @Override
  public double supremum(ToDoubleFunction<double[]> function) {
    ToDoubleFunction<double[]> g =
        x -> isVisible(x) ? function.applyAsDouble(x) : LogArithmetic.ZERO;
    double[] top = best(g, cloud, scale);
    double value = g.applyAsDouble(top);
    double near = cloud.stream().filter(x -> log(x) > peak - 30).mapToDouble(g).max().orElse(value);
    return log(top) < peak - 60 && value > near + 0.5 ? Double.POSITIVE_INFINITY : value;
  }
}
