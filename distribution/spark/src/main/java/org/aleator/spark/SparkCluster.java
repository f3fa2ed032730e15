package org.aleator.spark;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.aleator.api.CancelledException;
import org.aleator.api.Run;
import org.aleator.api.platform.Cluster;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A Spark context as a cluster: {@code
 * platform.call(Settings.defaults().cluster(SparkCluster.of(context)), ...)}. Spark schedules the
 * tasks and runs lost ones again. The executors need {@code aleator-spark.jar}.
 */
public final class SparkCluster implements Cluster {
  /**
   * A task starts the command afresh, so tasks are few; but several a core let a slow core take
   * fewer.
   */
  private static final int TASKS_A_CORE = 4;

  /** This bounds what the driver holds before it merges. */
  private static final long MOST_BLOCKS_A_TASK = 50_000;

  private static final long POLL_MILLIS = 50;

  private final JavaSparkContext context;

  private SparkCluster(JavaSparkContext context) {
    this.context = context;
  }

  /** Over a context that stays the caller's to stop. */
  public static SparkCluster of(JavaSparkContext context) {
    return new SparkCluster(context);
  }

  @Override
  public void execute(Blocks blocks, Consumer<Part> merge, Run run) {
    // Spark finds classes through the thread's loader, and takes the job's settings from the
    // thread.
    Thread thread = Thread.currentThread();
    ClassLoader callers = thread.getContextClassLoader();
    String interrupts = context.getLocalProperty("spark.job.interruptOnCancel");
    thread.setContextClassLoader(SparkCluster.class.getClassLoader());
    context.setInterruptOnCancel(true);
    Broadcast<Blocks> shared = context.broadcast(blocks);
    try {
      for (long from = blocks.from(); from < blocks.to(); ) {
        long tasks =
            Math.min(blocks.to() - from, (long) TASKS_A_CORE * context.defaultParallelism());
        long count = Math.min(blocks.to() - from, tasks * MOST_BLOCKS_A_TASK);
        long first = from;
        List<long[]> ranges =
            LongStream.range(0, tasks)
                .mapToObj(
                    k -> new long[] {first + k * count / tasks, first + (k + 1) * count / tasks})
                .toList();
        for (Worker.Outcome outcome :
            await(
                context.parallelize(ranges, ranges.size()).map(new Worker(shared)).collectAsync(),
                run)) {
          outcome.parts(merge);
        }
        from += count;
      }
    } finally {
      shared.unpersist(false);
      context.setLocalProperty("spark.job.interruptOnCancel", interrupts);
      thread.setContextClassLoader(callers);
    }
  }

  private static <T> T await(JavaFutureAction<T> action, Run run) {
    try {
      while (!action.isDone()) {
        run.checkpoint();
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
      return action.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(
          "Spark gave up: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException("The job was cancelled.");
    } finally {
      action.cancel(true);
    }
  }
}
