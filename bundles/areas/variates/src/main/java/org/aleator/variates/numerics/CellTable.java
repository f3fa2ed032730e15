package org.aleator.variates.numerics;

import java.util.Arrays;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Vectors;

/**
 * Gives each value as many of 4,096 equal cells as its mass fills, so that most draws are one
 * look-up. The cells left over share what remains of each mass, by an alias table. After Marsaglia,
 * Tsang and Wang (2004).
 */
public final class CellTable {
  /** With more values than this, too many cells are left over for the table to pay. */
  public static final int MOST_VALUES = 400;

  private static final int CELLS = 4096;
  private static final int CHUNK = 512;

  private final double[] cells = new double[CELLS];
  private final int filled;
  private final AliasTable rest;

  /** For the values first, first + 1, ..., in proportion to the weights. */
  public CellTable(double[] weights, double first) {
    double total = Vectors.sum(weights);
    double[] remainders = new double[weights.length];
    int used = 0;
    for (int k = 0; k < weights.length; k++) {
      double share = weights[k] / total * CELLS;
      int whole = Math.min((int) share, CELLS - used);
      Arrays.fill(cells, used, used + whole, first + k);
      used += whole;
      remainders[k] = share - whole;
    }
    filled = used;
    rest = new AliasTable(used == CELLS ? weights : remainders, first);
  }

  /** Fills the first count places with draws. */
  public void fill(RandomStream stream, double[] out, int count) {
    int[] picks = new int[Math.min(CHUNK, count)];
    for (int done = 0; done < count; done += CHUNK) {
      int size = Math.min(CHUNK, count - done);
      stream.indices(picks, size, CELLS);
      int i = lookUp(picks, 0, size, out, done);
      while (i < size) {
        out[done + i] = rest.pick(stream.nextLong());
        i = lookUp(picks, i + 1, size, out, done);
      }
    }
  }

  /** Goes as far as the next cell that is left over, and returns its place. */
  private int lookUp(int[] picks, int from, int size, double[] out, int offset) {
    for (int i = from; i < size; i++) {
      if (picks[i] >= filled) {
        return i;
      }
      out[offset + i] = cells[picks[i]];
    }
    return size;
  }
}
