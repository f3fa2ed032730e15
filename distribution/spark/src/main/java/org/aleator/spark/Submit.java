package org.aleator.spark;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.platform.Cluster;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.aleator.internal.Invocation;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The program for spark-submit: runs one command, on the master that spark-submit was given. */
public final class Submit {
  private static final String DRIVER_OPTIONS =
      "--add-modules=jdk.incubator.vector --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED";

  private Submit() {}

  /** Takes the command and its options. Unless it succeeds, it exits as the launcher does. */
  public static void main(String[] words) throws InterruptedException, ExecutionException {
    FutureTask<Integer> work = new FutureTask<>(() -> run(words));
    new Thread(null, work, "aleator-driver", Worker.STACK_BYTES).start();
    int status = work.get();
    // YARN counts any exit from a driver as a failure, even one with the status 0.
    if (status != 0) {
      System.exit(status);
    }
  }

  /**
   * A standalone master starts a driver without the JVM options that Spark gives every other
   * process.
   */
  private static SparkConf checked(SparkConf settings) {
    if (settings.get("spark.serializer", "").contains("Kryo")
        && !Object.class.getModule().isOpen("java.nio", Submit.class.getModule())) {
      throw new InputException(
          "Kryo cannot start in this driver's JVM. Give spark-submit: --driver-java-options '"
              + DRIVER_OPTIONS
              + "'");
    }
    return settings;
  }

  private static int run(String[] words) {
    String home =
        System.getenv().getOrDefault("ALEATOR_HOME", System.getProperty("user.home") + "/.aleator");
    int status;
    try (Platform platform = Aleator.start(Path.of(home));
        JavaSparkContext context = new JavaSparkContext(checked(Sessions.settings()))) {
      platform.register(Cluster.Connector.class, "spark", (url, run) -> SparkCluster.of(context));
      Invocation invocation =
          new Invocation(
              platform,
              Stream.concat(Stream.of(words), Stream.of("--cluster", context.master())).toList());
      Result<?> result = invocation.run(System.err, false, () -> false);
      invocation.show(result.fields(), System.out);
      status = result.status() == Status.OK ? 0 : 1;
    } catch (InputException e) {
      System.err.println(e.getMessage());
      status = 2;
    }
    return status;
  }
}
