package org.aleator.filtering.particles;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.filtering.Belief;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.rng.Generator;
import org.aleator.filtering.core.FilterRecursion;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.LogScale;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;

/**
 * The steps of {@link PointMassFilter}. Draws from a fixed stream only place the first grid of a
 * step.
 */
final class GridRecursion extends FilterRecursion {
  private static final int SCOUTS = 1000;
  private static final int MOST_PASSES = 12;
  private static final double NEGLIGIBLE = 1e-10;

  private final int side;
  private final int n;
  private final int count;
  private ParticleCloud cloud;
  private boolean warned;

  GridRecursion(int side, StateSpaceModel model, Run run) {
    super("grid/" + side, model, run);
    this.side = side;
    n = model.states().size();
    count = n == 1 ? side : side * side;
    cloud = ParticleCloud.of(n, count);
  }

  /**
   * The points low, low + spacing and so on. Those of a state that is a whole number are one apart.
   */
  private record Axis(double low, double spacing, boolean whole) {}

  private Axis axis(double[] draws) {
    double low = Arrays.stream(draws).min().orElseThrow();
    double high = Arrays.stream(draws).max().orElseThrow();
    if (high - low >= side / 2.0
        || Arrays.stream(draws).anyMatch(value -> value != Math.rint(value))) {
      return new Axis(low - 0.6 * (high - low), 2.2 * (high - low) / (side - 1), false);
    }
    return new Axis(Math.rint((low + high - side) / 2), 1, true);
  }

  private int index(int point, int j) {
    return j == 0 ? point % side : point / side;
  }

  @Override
  protected double advance(Step step, double[] y, int[] present) {
    double[][] scouts = new double[n][SCOUTS];
    model
        .dynamics(step)
        .draw(
            step,
            step.time() == 1 ? new double[0][] : cloud.spaced(SCOUTS, run),
            run.use(Generator.class).stream(1),
            scouts,
            SCOUTS);
    Axis[] axes = Arrays.stream(scouts).map(this::axis).toArray(Axis[]::new);
    for (int j = 0; j < n; j++) {
      if (!axes[j].whole()
          && Arrays.stream(scouts[j]).allMatch(value -> value == Math.rint(value))) {
        throw new InputException(
            "The whole-number state "
                + model.states().get(j)
                + " spans more than the grid. Raise --points, or use --method particle.");
      }
    }
    for (int pass = 1; ; pass++) {
      ParticleCloud next = ParticleCloud.of(n, count);
      double term = integrate(step, y, axes, next);
      Axis[] used = axes.clone();
      Arrays.setAll(axes, j -> refit(used[j], j, next.weights()));
      boolean settled = Arrays.equals(axes, used);
      if (settled || pass == MOST_PASSES) {
        if (!warned && (!settled || isCoarse(step, used, next))) {
          warned = true;
          run.warn(
              "At time step "
                  + step.time()
                  + " the grid is too coarse for the model, so the estimates may be poor. Raise --points, or use --method particle.");
        }
        cloud = next;
        return present.length == 0 ? 0 : term;
      }
    }
  }

  /** Whether the transition's noise, or the middle half of the mass, slips between the points. */
  private boolean isCoarse(Step step, Axis[] axes, ParticleCloud next) {
    double[][] draws = new double[n][SCOUTS];
    model
        .transition()
        .draw(
            step,
            SmallMatrices.repeat(SmallMatrices.point(next.spaced(1, run), 0), SCOUTS),
            run.use(Generator.class).stream(1),
            draws,
            SCOUTS);
    return IntStream.range(0, n)
        .anyMatch(
            j ->
                !axes[j].whole()
                    && (next.ess() < 3
                        || Math.sqrt(Moments.of(draws[j], SCOUTS).variance())
                            < 0.6 * axes[j].spacing()));
  }

  private Axis refit(Axis axis, int j, double[] weights) {
    double least = NEGLIGIBLE * Arrays.stream(weights).max().orElseThrow();
    IntSummaryStatistics held =
        IntStream.range(0, count)
            .filter(i -> weights[i] > least)
            .map(i -> index(i, j))
            .summaryStatistics();
    double edge =
        IntStream.range(0, count)
            .filter(i -> index(i, j) % (side - 1) == 0)
            .mapToDouble(i -> weights[i])
            .sum();
    if (axis.whole() || (edge < 1e-6 && held.getMax() - held.getMin() > 0.4 * side)) {
      return axis;
    }
    double first = held.getMin() == 0 ? -0.3 * side : held.getMin() - 1;
    double last = held.getMax() == side - 1 ? 1.3 * side : held.getMax() + 1;
    return new Axis(
        axis.low() + first * axis.spacing(), (last - first) * axis.spacing() / (side - 1), false);
  }

  /** Fills in the grid and its masses, and returns the logarithm of their total. */
  private double integrate(Step step, double[] y, Axis[] axes, ParticleCloud next) {
    double[][] x = next.x()[0];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < count; i++) {
        x[j][i] = axes[j].low() + index(i, j) * axes[j].spacing();
      }
    }
    double[] mass = next.weights();
    double[] term = new double[count];
    if (step.time() == 1) {
      model.initial().logDensity(step, new double[0][], x, mass, count);
    } else {
      Arrays.fill(mass, 0);
      for (int i = 0; i < count; i++) {
        if (cloud.weights()[i] > 0) {
          run.checkpoint();
          model
              .transition()
              .logDensity(
                  step,
                  SmallMatrices.repeat(SmallMatrices.point(cloud.x()[0], i), count),
                  x,
                  term,
                  count);
          Elementary.exp(term, 0, term, 0, count);
          Vectors.axpy(cloud.weights()[i], term, 0, mass, 0, count);
        }
      }
      Elementary.log(mass, 0, mass, 0, count);
    }
    // A point outside the state's support takes the place of one inside, where the observation's
    // law is defined.
    int inside =
        IntStream.range(0, count).filter(i -> Double.isFinite(mass[i])).findFirst().orElse(0);
    double[][] valid =
        Arrays.stream(x)
            .map(
                column ->
                    IntStream.range(0, count)
                        .mapToDouble(i -> column[Double.isFinite(mass[i]) ? i : inside])
                        .toArray())
            .toArray(double[][]::new);
    model.observation().logDensity(step, valid, SmallMatrices.repeat(y, count), term, count);
    double top = LogScale.toWeights(SmallMatrices.add(mass, 1, term));
    if (!Double.isFinite(top)) {
      throw new BreakdownException(
          step.time(),
          top < 0
              ? "every point of the grid has weight zero."
              : "a weight on the grid is NaN or infinite.");
    }
    double total = Vectors.sum(mass, 0, count);
    Arrays.setAll(mass, i -> mass[i] / total);
    return top
        + Math.log(total)
        + Arrays.stream(axes).mapToDouble(axis -> Math.log(axis.spacing())).sum();
  }

  @Override
  public Belief state(double... probabilities) {
    Belief belief = cloud.belief(now().time(), cloud.ess(), probabilities, run);
    return new Belief(
        belief.mean(),
        belief.covariance(),
        IntStream.range(0, n).mapToDouble(this::mode).toArray(),
        belief.quantiles(),
        Double.POSITIVE_INFINITY);
  }

  private double mode(int j) {
    double[] marginal = new double[side];
    IntStream.range(0, count).forEach(i -> marginal[index(i, j)] += cloud.weights()[i]);
    int best =
        IntStream.range(0, side).reduce((a, b) -> marginal[b] > marginal[a] ? b : a).orElseThrow();
    return cloud.x()[0][j][j == 0 ? best : best * side];
  }

  @Override
  public Belief observation(double... probabilities) {
    return cloud.observe(model, now(), probabilities, run);
  }

  @Override
  protected double[] numbers() {
    DoubleBuffer out = DoubleBuffer.allocate((n + 1) * count).put(cloud.weights());
    Arrays.stream(cloud.x()[0]).forEach(out::put);
    return out.array();
  }

  @Override
  protected void load(DoubleBuffer numbers) {
    numbers.get(cloud.weights());
    Arrays.stream(cloud.x()[0]).forEach(numbers::get);
  }
}
