package org.aleator.montecarlo.engine;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Cuts a run into blocks. They grow from small to large whatever the total, so that a run that
 * stopped early is the same as one planned to end there.
 */
final class BlockSchedule {
  private static final int LARGEST = 1 << 16;
  private static final double GOLDEN = 0.6180339887498949;

  private final long units;
  private final long[] ends;
  private final long size;
  private final double[] shares;
  private final int least;

  /** Growing blocks, of which the first gives 2 units to every stratum. */
  BlockSchedule(long units, double[] shares) {
    long first = Math.max(256, 8L * shares.length);
    this.units = units;
    this.shares = shares;
    this.size = Math.max(LARGEST, first);
    this.least = 2;
    this.ends = LongStream.range(0, 32).map(b -> Math.min(size, first << (b / 4))).toArray();
    for (int b = 1; b < ends.length; b++) {
      ends[b] += ends[b - 1];
    }
  }

  /** Equal replicates, each of which samples every stratum. */
  BlockSchedule(long replicates, long size, double[] shares) {
    this.units = replicates * size;
    this.shares = shares;
    this.size = size;
    this.least = 1;
    this.ends = new long[] {size};
  }

  long blocks() {
    long last = ends[ends.length - 1];
    return units > last
        ? ends.length + (units - last - 1) / size + 1
        : Arrays.stream(ends).filter(end -> end < units).count() + 1;
  }

  /** The units in so many blocks. */
  long units(long blocks) {
    return blocks == 0
        ? 0
        : Math.min(
            units,
            blocks <= ends.length
                ? ends[(int) blocks - 1]
                : ends[ends.length - 1] + (blocks - ends.length) * size);
  }

  /**
   * A block's units in each stratum. The rounding moves from block to block, so that it evens out.
   */
  long[] quotas(long block) {
    int reserved = least == 1 || block == 0 ? least : 0;
    long rest = units(block + 1) - units(block) - (long) reserved * shares.length;
    double offset = least == 1 ? 0.5 : (0.5 + block * GOLDEN) % 1;
    long[] quotas = new long[shares.length];
    double share = 0;
    long given = 0;
    for (int k = 0; k < quotas.length; k++) {
      share += shares[k];
      long upTo = k == quotas.length - 1 ? rest : Math.min(rest, (long) (share * rest + offset));
      quotas[k] = reserved + upTo - given;
      given = upTo;
    }
    return quotas;
  }
}
