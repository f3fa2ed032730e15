package org.aleator.spark;

import java.io.Serializable;
import org.aleator.api.InputException;

/**
 * Cuts a step's blocks into waves of tasks. A wave's results must fit what Spark lets the driver
 * collect. On a cluster, the waves begin small and grow by what they measure, so that a long job
 * has many tasks of some seconds each, however few executors there were at its start.
 */
final class WavePlanner {
  /**
   * A task starts the command afresh, so tasks are few; but several a core let a slow core take
   * fewer.
   */
  private static final int TASKS_A_CORE = 4;

  private static final long MOST_BLOCKS_A_TASK = 50_000;
  private static final long FEWEST_TASKS_ON_A_CLUSTER = 16;
  private static final long MOST_TASKS = 10_000;
  private static final long GROWTH_OF_A_TASK = 32;
  private static final long GROWTH_OF_A_WAVE = 8;

  /**
   * A task should last this long, and this many times as long as the command takes to reach its
   * blocks.
   */
  private static final double TASK_SECONDS = 4;

  private static final double TASK_OVERHEADS = 10;

  /** So many blocks from the first, in so many tasks, each of which may send back so many bytes. */
  record Wave(long first, long count, int tasks, long budget, boolean timed)
      implements Serializable {
    /** The first block of a task. */
    long start(long task) {
      return first + task * count / tasks;
    }
  }

  private final boolean local;
  private final long waveBytes;
  private final long taskBytes;
  private long tasks;
  private long blocksPerTask;
  private long blockBytes;
  private double overhead = -1;

  /** Within these limits on the results of a wave and of one task. */
  WavePlanner(boolean local, long waveBytes, long taskBytes) {
    this.local = local;
    this.waveBytes = waveBytes;
    this.taskBytes = Math.min(taskBytes, waveBytes);
    this.tasks = local ? 1 : FEWEST_TASKS_ON_A_CLUSTER;
    this.blocksPerTask = local ? MOST_BLOCKS_A_TASK : 1;
  }

  Wave next(long first, long remaining, int cores) {
    long least = blockBytes + TaskOutcome.ENVELOPE;
    if (least > taskBytes) {
      throw new InputException(
          "One block's result takes "
              + (least >> 10)
              + " kB, and Spark's settings let a task send back "
              + (taskBytes >> 10)
              + " kB. Raise spark.driver.maxResultSize and, with Kryo, spark.kryoserializer.buffer.max; or ask for less, such as fewer draws.");
    }
    long busy = (long) TASKS_A_CORE * cores;
    long wanted = Math.max(busy, Math.min(tasks, (remaining + blocksPerTask - 1) / blocksPerTask));
    long count = Math.min(Math.min(wanted, remaining), waveBytes / least);
    long budget = Math.min(taskBytes, waveBytes / count);
    long each = Math.min(blocksPerTask, (budget - TaskOutcome.ENVELOPE) / Math.max(1, blockBytes));
    long blocks = Math.min(remaining, count * Math.max(1, each));
    return new Wave(
        first, blocks, (int) count, budget, !local && overhead < 0 && blocks < remaining);
  }

  /** Takes in the size of a task's results. */
  void weigh(long blocks, long bytes) {
    blockBytes = Math.max(blockBytes, (bytes + blocks - 1) / blocks);
  }

  /** Takes in the mean time of a wave's tasks, and of what they did before their blocks. */
  void time(Wave wave, double seconds, double measuredOverhead) {
    if (local) {
      return;
    }
    overhead = wave.timed() ? measuredOverhead : Math.max(overhead, 0);
    double target = Math.max(TASK_SECONDS, TASK_OVERHEADS * overhead);
    double had = (double) wave.count() / wave.tasks();
    double growth = Math.min(GROWTH_OF_A_TASK, target / Math.max(seconds - overhead, 1e-9));
    blocksPerTask = (long) Math.max(1, Math.min(MOST_BLOCKS_A_TASK, had * growth));
    if (growth < GROWTH_OF_A_TASK / 4.0 || blocksPerTask == MOST_BLOCKS_A_TASK) {
      tasks = Math.min(MOST_TASKS, GROWTH_OF_A_WAVE * Math.max(tasks, wave.tasks()));
    }
  }
}
