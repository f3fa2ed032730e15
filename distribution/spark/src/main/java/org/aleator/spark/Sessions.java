package org.aleator.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.platform.Cluster;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --cluster} uses: a quiet context of its own, kept until another master is named or
 * the program ends.
 */
public final class Sessions implements Cluster.Connector {
  private static final Pattern STANDALONE = Pattern.compile("(?:spark://|,)([^:,/]+):(\\d{1,5})");
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  /** A kernel that the JIT copies into a large caller can lose its vector instructions. */
  private static final String KERNEL_OPTIONS =
      "--add-modules=jdk.incubator.vector -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,org.aleator.kernels.Simd*::*";

  private static final int CONNECT_MILLIS = 3000;
  private static final long EXECUTOR_SECONDS = 90;

  private @Nullable JavaSparkContext context;

  /** Has no context yet. */
  public Sessions() {}

  @Override
  public synchronized Cluster connect(String url, Run run) {
    if (context != null && (!context.master().equals(url) || context.sc().isStopped())) {
      context.stop();
      context = null;
    }
    if (context == null) {
      context = start(url);
    }
    long start = System.nanoTime();
    // The driver counts among the executors.
    while (url.startsWith("spark:") && context.statusTracker().getExecutorInfos().length < 2) {
      run.checkpoint();
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(EXECUTOR_SECONDS)
          || context.sc().isStopped()) {
        throw new InputException(
            "The Spark master "
                + url
                + " gave no executor. Check that it has workers with free cores and memory.");
      }
      LockSupport.parkNanos(100_000_000);
    }
    return SparkCluster.of(context);
  }

  /**
   * The user's settings. Executors also get the JVM options of the kernels, before the user's own
   * so that those prevail.
   */
  static SparkConf settings() {
    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "Aleator");
    return settings.set(
        EXECUTOR_OPTIONS, (KERNEL_OPTIONS + " " + settings.get(EXECUTOR_OPTIONS, "")).strip());
  }

  private static JavaSparkContext start(String url) {
    if (url.equals("yarn") || url.startsWith("k8s:")) {
      throw new InputException(
          "--cluster reaches local and standalone masters. For "
              + (url.equals("yarn") ? "YARN" : "Kubernetes")
              + ", use the cluster's own Spark: spark-submit --master "
              + url
              + " aleator-spark.jar COMMAND ...");
    }
    boolean loopback =
        url.startsWith("spark:") ? reach(url).isLoopbackAddress() : url.startsWith("local");
    System.getProperties()
        .putIfAbsent(
            "log4j2.configurationFile",
            String.valueOf(Sessions.class.getResource("quiet.properties")));
    Thread thread = Thread.currentThread();
    ClassLoader callers = thread.getContextClassLoader();
    thread.setContextClassLoader(Sessions.class.getClassLoader());
    try {
      SparkConf settings =
          settings()
              .setMaster(url)
              .setIfMissing("spark.ui.enabled", "false")
              .setIfMissing("spark.ui.showConsoleProgress", "false")
              .setIfMissing("spark.driver.maxResultSize", "0");
      if (loopback) {
        settings
            .setIfMissing("spark.driver.host", "127.0.0.1")
            .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
      }
      if (!url.startsWith("local")) {
        settings.setJars(
            Stream.concat(
                    Stream.of(settings.get("spark.jars", "").split(",", -1)),
                    Stream.of(JavaSparkContext.jarOfClass(Sessions.class)))
                .filter(jar -> !jar.isBlank())
                .toArray(String[]::new));
      }
      return new JavaSparkContext(settings);
    } catch (Exception e) {
      throw new InputException(
          "Spark did not start on "
              + url
              + ": "
              + e.getMessage()
              + ". A master is written like local[2] or spark://host:7077.",
          e);
    } finally {
      thread.setContextClassLoader(callers);
    }
  }

  /** Spark itself would go on trying for a minute. */
  private static InetAddress reach(String url) {
    String reason = "it is not written like spark://host:7077";
    for (var master : STANDALONE.matcher(url).results().toList()) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(master.group(1), Integer.parseInt(master.group(2))),
            CONNECT_MILLIS);
        return socket.getInetAddress();
      } catch (IOException | IllegalArgumentException e) {
        reason = e.toString();
      }
    }
    throw new InputException(
        "The Spark master "
            + url
            + " is unreachable: "
            + reason
            + ". Check the address, and that the master is running.");
  }
}
