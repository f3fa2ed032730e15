package org.aleator.kernels;

import static org.aleator.kernels.ProductLoops.COLUMNS;
import static org.aleator.kernels.ProductLoops.ROWS;

import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The packed, threaded matrix product, after Goto and van de Geijn (2008). An instance holds the
 * packing space, and serves one caller at a time.
 *
 * <p>Each entry of C takes its products one by one in order, each with a fused multiply-add. So its
 * bits are those of the plain triple loop, whatever the blocks, threads and lanes.
 */
public final class Products {
  /** A packed panel of B this deep stays in the first cache. */
  private static final int DEPTH = 256;

  /** The rows and columns of C in one task; multiples of the tile's. */
  private static final int TASK = 96;

  /** The rows and columns that are packed at once. */
  private static final int SLAB = 16 * TASK;

  /** Up to this many multiplications, packing does not pay. */
  private static final int TINY = 1024;

  /** Below this many multiplications, threads do not pay. */
  private static final int SERIAL = 400_000;

  private static final Twin<ProductLoops> TWIN =
      new Twin<>(new ScalarProducts(), () -> new SimdProducts(), exercise());

  private final Tasks tasks;
  private double[] packedA = {};
  private double[] packedB = {};

  /** Does tasks 0 to count - 1, in any order and on any threads. */
  @FunctionalInterface
  public interface Tasks {
    /** Returns when all are done. */
    void run(int count, IntConsumer task);
  }

  /** Products whose work is spread in this way. */
  public Products(Tasks tasks) {
    this.tasks = tasks;
  }

  /** Adds A B to C, whose rows must be contiguous. */
  public void add(View a, View b, View c) {
    update(1, a, b, c, false);
  }

  /** Subtracts A B from C. */
  public void subtract(View a, View b, View c) {
    update(-1, a, b, c, false);
  }

  /** Adds sign A'A, for a sign of 1 or -1, to the upper triangle of C, and spoils the rest of C. */
  public void addGram(double sign, View a, View c) {
    update(sign, a.transposed(), a, c, true);
  }

  private void update(double sign, View a, View b, View c, boolean upper) {
    if ((long) c.rows() * c.columns() * a.columns() <= TINY) {
      plain(sign, a, b, c);
      return;
    }
    for (int i = 0; i < c.rows(); i += SLAB) {
      int height = Math.min(SLAB, c.rows() - i);
      for (int j = upper ? i : 0; j < c.columns(); j += SLAB) {
        int width = Math.min(SLAB, c.columns() - j);
        for (int k = 0; k < a.columns(); k += DEPTH) {
          int depth = Math.min(DEPTH, a.columns() - k);
          slab(
              sign,
              a.part(i, k, height, depth),
              b.part(k, j, depth, width),
              c.part(i, j, height, width),
              upper && i == j);
        }
      }
    }
  }

  private static void plain(double sign, View a, View b, View c) {
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.columns(); j++) {
        double sum = c.get(i, j);
        for (int k = 0; k < a.columns(); k++) {
          sum = Math.fma(sign * a.get(i, k), b.get(k, j), sum);
        }
        c.data()[c.at(i, j)] = sum;
      }
    }
  }

  private void slab(double sign, View a, View b, View c, boolean upper) {
    int down = (c.rows() + TASK - 1) / TASK;
    int across = (c.columns() + TASK - 1) / TASK;
    packedA = atLeast(packedA, (c.rows() + ROWS) * a.columns());
    packedB = atLeast(packedB, (c.columns() + COLUMNS) * a.columns());
    boolean threaded = (long) c.rows() * c.columns() * a.columns() >= SERIAL;
    spread(
        threaded,
        down + across,
        task -> {
          if (task < down) {
            packRows(sign, a, task * TASK);
          } else {
            packColumns(b, (task - down) * TASK);
          }
        });
    spread(
        threaded,
        down * across,
        task -> block(a.columns(), c, task / across * TASK, task % across * TASK, upper));
  }

  private static double[] atLeast(double[] space, int size) {
    return space.length >= size ? space : new double[Math.max(size, 2 * space.length)];
  }

  private void spread(boolean threaded, int count, IntConsumer task) {
    if (threaded) {
      tasks.run(count, task);
      return;
    }
    for (int i = 0; i < count; i++) {
      task.accept(i);
    }
  }

  private void packRows(double sign, View a, int top) {
    double[] source = a.data();
    double[] target = packedA;
    int depth = a.columns();
    int step = a.columnStep();
    int bottom = Math.min(a.rows(), top + TASK);
    for (int i = top; i < bottom; i++) {
      int from = a.at(i, 0);
      int to = i * depth;
      if (step == 1 && sign == 1) {
        System.arraycopy(source, from, target, to, depth);
      } else {
        for (int k = 0; k < depth; k++) {
          target[to + k] = sign * source[from + k * step];
        }
      }
    }
  }

  /**
   * Packs panels of 16 columns. What lies beyond the last column reaches only entries that are
   * dropped.
   */
  private void packColumns(View b, int left) {
    double[] source = b.data();
    double[] target = packedB;
    int step = b.columnStep();
    int right = Math.min(b.columns(), left + TASK);
    for (int k = 0; k < b.rows(); k++) {
      for (int j = left; j < right; j += COLUMNS) {
        int from = b.at(k, j);
        int to = j * b.rows() + k * COLUMNS;
        int width = Math.min(COLUMNS, right - j);
        if (step == 1) {
          System.arraycopy(source, from, target, to, width);
        } else {
          for (int lane = 0; lane < width; lane++) {
            target[to + lane] = source[from + lane * step];
          }
        }
      }
    }
  }

  private void block(int depth, View c, int top, int left, boolean upper) {
    int bottom = Math.min(c.rows(), top + TASK);
    int right = Math.min(c.columns(), left + TASK);
    ProductLoops loops = TWIN.get((long) (bottom - top) * (right - left) * depth / 4);
    double[] edge = new double[ROWS * COLUMNS];
    for (int i = top; i < bottom; i += ROWS) {
      int height = Math.min(ROWS, bottom - i);
      for (int j = upper ? Math.max(left, i - i % COLUMNS) : left; j < right; j += COLUMNS) {
        int width = Math.min(COLUMNS, right - j);
        if (height == ROWS && width == COLUMNS) {
          loops.tile(
              depth, packedA, i * depth, packedB, j * depth, c.data(), c.at(i, j), c.rowStep());
          continue;
        }
        for (int row = 0; row < height; row++) {
          System.arraycopy(c.data(), c.at(i + row, j), edge, row * COLUMNS, width);
        }
        loops.tile(depth, packedA, i * depth, packedB, j * depth, edge, 0, COLUMNS);
        for (int row = 0; row < height; row++) {
          System.arraycopy(edge, row * COLUMNS, c.data(), c.at(i + row, j), width);
        }
      }
    }
  }

  static Consumer<ProductLoops> exercise() {
    double[] zeros = new double[COLUMNS * DEPTH];
    double[] c = new double[ROWS * COLUMNS];
    return loops -> {
      for (int depth : new int[] {1, 7, DEPTH}) {
        loops.tile(depth, zeros, 0, zeros, 0, c, 0, COLUMNS);
      }
    };
  }
}
