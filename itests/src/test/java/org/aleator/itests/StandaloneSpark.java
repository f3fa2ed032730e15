package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.aleator.api.Arguments;

/** A real standalone master and its workers, on the loopback address, started from Maven's jars. */
final class StandaloneSpark implements AutoCloseable {
  static final String KRYO =
      "--conf spark.serializer=org.apache.spark.serializer.KryoSerializer --conf spark.kryo.registrationRequired=true";

  private static final Path JARS =
      Path.of("distribution/spark", System.getProperty("build.folder"), "spark").toAbsolutePath();

  private final List<Process> daemons = new ArrayList<>();
  private final Path scratch;
  private final int port = freePort();

  /** Starts the master. */
  StandaloneSpark(Path scratch) throws IOException, InterruptedException {
    this.scratch = scratch;
    Path jars = Files.createDirectories(scratch.resolve("spark/jars"));
    for (File jar : JARS.toFile().listFiles((folder, name) -> !name.startsWith("aleator"))) {
      Files.copy(jar.toPath(), jars.resolve(jar.getName()));
    }
    daemon("master.Master", "--port " + port);
    await(
        () -> {
          try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
          } catch (IOException notYet) {
            return false;
          }
        });
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  String url() {
    return "spark://127.0.0.1:" + port;
  }

  Process addWorker(int cores) throws IOException {
    return daemon(
        "worker.Worker",
        "--cores "
            + cores
            + " --memory "
            + cores
            + "g --work-dir '"
            + scratch.resolve("worker-" + daemons.size())
            + "' "
            + url());
  }

  /** The launcher, with Spark and these JVM options. */
  Launcher launcher(String options) {
    Launcher plain = Launcher.in(scratch.resolve("home"));
    Map<String, String> environment = new HashMap<>(plain.environment());
    environment.putAll(
        Map.of(
            "ALEATOR_SPARK",
            JARS.toString(),
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "ALEATOR_OPTS",
            options));
    return new Launcher(plain.executable(), plain.home(), plain.folder(), environment);
  }

  /** Runs a command by spark-submit with these options. */
  Launcher.Exit submit(String options, String command) {
    return Launcher.run(
        java(
            "SparkSubmit",
            "--conf spark.ui.enabled=false "
                + options
                + " '"
                + JARS.resolve("aleator-spark.jar")
                + "' "
                + command),
        "");
  }

  private ProcessBuilder java(String type, String arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Xmx600m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.ui.enabled=false",
                "-Dspark.master.rest.enabled=false",
                "-Dspark.ui.killEnabled=false",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-cp",
                scratch.resolve("spark/jars") + "/*",
                "org.apache.spark.deploy." + type));
    command.addAll(Arguments.words(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                scratch.resolve("spark").toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_DIRS",
                scratch.toString(),
                "JAVA_HOME",
                System.getProperty("java.home"),
                "ALEATOR_HOME",
                scratch.resolve("other").toString()));
    return builder;
  }

  private Process daemon(String type, String arguments) throws IOException {
    Process daemon =
        java(type, "--host 127.0.0.1 --webui-port 0 " + arguments)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(JARS.resolveSibling("daemon-" + daemons.size() + ".log").toFile())
            .start();
    daemons.add(daemon);
    return daemon;
  }

  static void kill(Process daemon) {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(daemon.toHandle()), daemon.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    daemon.onExit().join();
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    for (int wait = 0; wait < 2400 && !condition.getAsBoolean(); wait++) {
      Thread.sleep(100);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  @Override
  public void close() {
    daemons.forEach(StandaloneSpark::kill);
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }
}
