package org.aleator.spark;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.platform.Cluster;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A Spark context as a cluster: {@code
 * platform.call(Settings.defaults().cluster(SparkCluster.of(context)), ...)}. Spark schedules the
 * tasks and runs lost ones again. The executors need {@code aleator-spark.jar}.
 */
public final class SparkCluster implements Cluster {
  /** What Spark adds to the results must fit too. */
  private static final double USABLE = 0.9;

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
    Parcel parcel = new Parcel(blocks, context);
    try {
      WavePlanner planner = planner();
      for (long from = blocks.from(); from < blocks.to(); ) {
        from = run(planner.next(from, blocks.to() - from, cores()), parcel, planner, merge, run);
      }
    } finally {
      parcel.discard();
      context.setLocalProperty("spark.job.interruptOnCancel", interrupts);
      thread.setContextClassLoader(callers);
    }
  }

  /**
   * Merges a wave as far as the first task whose results were too large to send, and returns the
   * block after those.
   */
  private long run(
      WavePlanner.Wave wave, Parcel parcel, WavePlanner planner, Consumer<Part> merge, Run run) {
    List<byte[]> answers =
        await(
            context
                .parallelize(List.<byte[]>of(), wave.tasks())
                .mapPartitionsWithIndex(new Worker(parcel, wave), false)
                .collectAsync(),
            run);
    long next = wave.first();
    double seconds = 0;
    double overhead = Double.POSITIVE_INFINITY;
    for (int task = 0; task < wave.tasks(); task++) {
      TaskOutcome outcome = TaskOutcome.decoded(answers.get(task));
      planner.weigh(wave.start(task + 1L) - wave.start(task), outcome.bytes());
      seconds += outcome.seconds() / wave.tasks();
      overhead = Math.min(overhead, outcome.overhead());
      if (next == wave.start(task)) {
        if (!outcome.refusal().isEmpty()) {
          throw new InputException(outcome.refusal());
        }
        outcome.parts().forEach(merge);
        next += outcome.parts().size();
      }
    }
    planner.time(wave, seconds, overhead);
    return next;
  }

  private WavePlanner planner() {
    SparkConf settings = context.getConf();
    long allowed = settings.getSizeAsBytes("spark.driver.maxResultSize", "1g");
    long wave =
        Math.min(allowed > 0 ? allowed : Long.MAX_VALUE, Runtime.getRuntime().maxMemory() / 3);
    long task =
        settings.get("spark.serializer", "").contains("Kryo")
            ? settings.getSizeAsMb("spark.kryoserializer.buffer.max", "64m") << 20
            : Integer.MAX_VALUE;
    return new WavePlanner(context.isLocal(), (long) (USABLE * wave), (long) (USABLE * task));
  }

  /** Those that have registered by now, or those that were asked for if they are more. */
  private int cores() {
    SparkConf settings = context.getConf();
    int asked =
        Math.max(
            settings.getInt("spark.cores.max", 0),
            settings.getInt("spark.executor.instances", 0)
                * settings.getInt("spark.executor.cores", 1));
    return Math.max(context.defaultParallelism(), context.isLocal() ? 1 : asked);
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
