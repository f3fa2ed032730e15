package org.aleator.regression.penalized;

import org.aleator.api.Run;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.Columns;

/**
 * Coordinate descent on a quadratic plus a penalty, cycling over the blocks that have ever been
 * active (Friedman and others, 2010).
 */
public final class Descent {
  private static final int MOST_SWEEPS = 100_000;

  private final Quadratic loss;
  private final Penalty penalty;
  private final int[][] blocks;
  private final double[] factors;
  private final double[] b;
  private final double[] curvatures;
  private final boolean[] isActive;
  private final int[] active;
  private final Run run;
  private int count;

  /**
   * Moves the coefficients b in place; the loss must be at b already. A block's factor multiplies
   * its lambda.
   */
  public Descent(
      Quadratic loss, Penalty penalty, int[][] blocks, double[] factors, double[] b, Run run) {
    this.loss = loss;
    this.penalty = penalty;
    this.blocks = blocks;
    this.factors = factors;
    this.b = b;
    this.run = run;
    curvatures =
        Columns.tabulate(blocks.length, g -> curvature(loss, blocks[g], penalty.leastCurvature()));
    isActive = new boolean[blocks.length];
    active = new int[blocks.length];
  }

  /** Gershgorin's bound on the block's largest eigenvalue; 0 for a constant column. */
  private static double curvature(Quadratic loss, int[] block, double least) {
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
    double largest = 0;
    for (int g = 0; g < blocks.length; g++) {
      if (factors[g] > 0 && curvatures[g] > 0) {
        double[] pulls = new double[blocks[g].length];
        for (int k = 0; k < pulls.length; k++) {
          pulls[k] = loss.pull(blocks[g][k]);
        }
        double entry =
            penalty.isGrouped()
                ? Math.max(
                    Vectors.norm(pulls) / Math.sqrt(pulls.length),
                    penalty.alpha() > 0 ? Vectors.largest(pulls) : 0)
                : penalty.entry(pulls[0], curvatures[g]);
        largest = Math.max(largest, entry / factors[g]);
      }
    }
    return largest * (1 + 1e-12);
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
    boolean[] moves = new boolean[blocks.length];
    int size = Math.max(16, 200_000 / loss.cost());
    run.parallel(
        (blocks.length + size - 1) / size,
        part -> {
          for (int g = part * size; g < Math.min(blocks.length, (part + 1) * size); g++) {
            moves[g] = !isActive[g] && step(g, lambda, false) > 0;
          }
        });
    int before = count;
    for (int g = 0; g < blocks.length; g++) {
      if (moves[g]) {
        isActive[g] = true;
        active[count++] = g;
      }
    }
    return count > before;
  }

  /** The largest breach of the conditions for a minimum, in the units of the gradient. */
  public double violation(double lambda) {
    return Math.sqrt(
        Vectors.largest(
            Columns.tabulate(blocks.length, g -> curvatures[g] * step(g, lambda, false))));
  }

  /** The curvature times the squared length of a block's step, which is taken if asked. */
  private double step(int g, double lambda, boolean take) {
    double c = curvatures[g];
    if (c == 0 || factors[g] == Double.POSITIVE_INFINITY) {
      return 0;
    }
    int[] block = blocks[g];
    if (factors[g] == 0 || !penalty.isGrouped()) {
      int j = block[0];
      double z = c * b[j] + loss.pull(j);
      return c
          * place(j, factors[g] == 0 ? z / c : penalty.shrink(z, c, lambda * factors[g]), take);
    }
    double[] next =
        Columns.tabulate(
            block.length, k -> penalty.shrink(c * b[block[k]] + loss.pull(block[k]), c, lambda));
    double factor = penalty.groupFactor(Vectors.norm(next), block.length, c, lambda);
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
