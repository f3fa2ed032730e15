package org.aleator.regression.penalized;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.aleator.api.Run;
import org.aleator.api.regression.Penalty;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.jspecify.annotations.Nullable;

/**
 * Coordinate descent on a quadratic plus a penalty, cycling over the blocks that have ever been
 * active (Friedman and others, 2010).
 */
public final class PenalizedDescent {
  private static final int MOST_SWEEPS = 100_000;

  private final QuadraticLoss loss;
  private final Penalty penalty;
  private final int[][] blocks;
  private final double[] factors;
  private final double[] b;
  private final double[] curvatures;
  private final double[] steps;
  private final boolean[] isActive;
  private final int[] active;
  private final @Nullable SafeScreening screen;
  private final Run run;
  private int count;

  /**
   * Moves the coefficients b in place; the loss must be at b already. A block's factor multiplies
   * its lambda. Unless the penalty is grouped, block j is coefficient j alone.
   */
  public PenalizedDescent(
      QuadraticLoss loss, Penalty penalty, int[][] blocks, double[] factors, double[] b, Run run) {
    this.loss = loss;
    this.penalty = penalty;
    this.blocks = blocks;
    this.factors = factors;
    this.b = b;
    this.run = run;
    curvatures = new double[blocks.length];
    forEachBlock(g -> curvatures[g] = curvature(loss, blocks[g], penalty.leastCurvature()));
    screen =
        loss instanceof QuadraticLoss.OfResiduals residuals
                && !(penalty instanceof Penalty.Grouped)
                && b.length >= 4 * SafeScreening.COLUMNS_FOR_EACH
            ? new SafeScreening(residuals)
            : null;
    steps = new double[blocks.length];
    isActive = new boolean[blocks.length];
    active = new int[blocks.length];
  }

  /** Does a task that moves nothing for each block, side by side. */
  private void forEachBlock(IntConsumer task) {
    int size = Math.max(16, 200_000 / loss.cost());
    run.parallel(
        (blocks.length + size - 1) / size,
        part -> {
          for (int g = part * size; g < Math.min(blocks.length, (part + 1) * size); g++) {
            task.accept(g);
          }
        });
  }

  /** Gershgorin's bound on the block's largest eigenvalue; 0 for a constant column. */
  private static double curvature(QuadraticLoss loss, int[] block, double least) {
    double bound = 0;
    for (int j : block) {
      double sum = 0;
      for (int k : block) {
        sum += Math.abs(loss.curvature(j, k));
      }
      bound = Math.max(bound, sum);
    }
    return bound == 0 ? 0 : Math.max(bound, least);
  }

  /** The least lambda at which every penalised block stays at zero, or a bound on it. */
  double largestLambda() {
    double[] entries = new double[blocks.length];
    forEachBlock(g -> entries[g] = factors[g] > 0 && curvatures[g] > 0 ? entry(g) / factors[g] : 0);
    return Vectors.largest(entries) * (1 + 1e-12);
  }

  private double entry(int g) {
    return penalty instanceof Penalty.Grouped grouped
        ? grouped.groupEntry(Arrays.stream(blocks[g]).mapToDouble(loss::pull).toArray())
        : penalty.entry(loss.pull(g), curvatures[g]);
  }

  /**
   * Descends until no block's step would lower the loss by more than about the tolerance. Returns
   * whether it got there.
   */
  public boolean solve(double lambda, double tolerance) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      run.checkpoint();
      double largest = 0;
      for (int k = 0; k < count; k++) {
        largest = Math.max(largest, step(active[k], lambda, true));
      }
      if (!(largest > tolerance) && !admit(lambda)) {
        return true;
      }
    }
    return false;
  }

  /** Makes active the blocks that would move. */
  private boolean admit(double lambda) {
    findSteps(lambda);
    int before = count;
    for (int g = 0; g < blocks.length; g++) {
      if (steps[g] > 0 && !isActive[g]) {
        isActive[g] = true;
        active[count++] = g;
      }
    }
    return count > before;
  }

  /** Works out each block's step, but for those that the screen shows to stay at zero. */
  private void findSteps(double lambda) {
    SafeScreening known = screen;
    if (known == null) {
      forEachBlock(g -> steps[g] = step(g, lambda, false));
      return;
    }
    known.update();
    forEachBlock(
        j ->
            steps[j] =
                b[j] == 0
                        && known.isWithin(j, curvatures[j], penalty.threshold(lambda * factors[j]))
                    ? 0
                    : step(j, lambda, false));
  }

  /** The largest breach of the conditions for a minimum, in the units of the gradient. */
  public double violation(double lambda) {
    findSteps(lambda);
    return Math.sqrt(
        Vectors.largest(DesignColumns.tabulate(blocks.length, g -> curvatures[g] * steps[g])));
  }

  /** The curvature times the squared length of a block's step, which is taken if asked. */
  private double step(int g, double lambda, boolean take) {
    double c = curvatures[g];
    if (c == 0 || factors[g] == Double.POSITIVE_INFINITY) {
      return 0;
    }
    int[] block = blocks[g];
    if (factors[g] == 0 || !(penalty instanceof Penalty.Grouped grouped)) {
      int j = block[0];
      double z = c * b[j] + loss.pull(j);
      return c
          * place(j, factors[g] == 0 ? z / c : penalty.shrink(z, c, lambda * factors[g]), take);
    }
    double[] next =
        DesignColumns.tabulate(
            block.length, k -> penalty.shrink(c * b[block[k]] + loss.pull(block[k]), c, lambda));
    double factor = grouped.groupFactor(Vectors.norm(next), block.length, c, lambda);
    double squares = 0;
    for (int k = 0; k < block.length; k++) {
      squares += place(block[k], factor * next[k] + 0.0, take);
    }
    return c * squares;
  }

  private double place(int j, double value, boolean take) {
    double change = value - b[j];
    if (take && change != 0) {
      loss.move(j, change);
      b[j] = value;
    }
    return change * change;
  }
}
