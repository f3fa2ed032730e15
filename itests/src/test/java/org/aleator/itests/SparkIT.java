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
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A real standalone master with two workers, on the loopback address, started from Maven's jars.
 */
class SparkIT {
  private static final Path JARS =
      Path.of("distribution/spark", System.getProperty("build.folder"), "spark").toAbsolutePath();
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final List<Process> DAEMONS = new ArrayList<>();

  /** A block leaves a file named for its process, and waits while the file "hold" is there. */
  private static final String HELD =
      """
      @Component @Algorithm(name = "held", summary = "A test")
      public record Held(@Option("A folder") String folder) implements MeanEstimator {
        public Held() { this(""); }
        public MeanEstimate estimate(Simulation simulation, long n, Run run) {
          double[] sum = {0};
          run.replicate(8, (block, own) -> {
            new java.io.File(folder, "in-" + ProcessHandle.current().pid()).mkdir();
            own.warn("block " + block);
            while (new java.io.File(folder, "hold").exists()) {
              own.checkpoint();
              java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
            }
            return new double[] {simulation.simulate(own.stream())};
          }, part -> sum[0] += part[0]);
          return new MeanEstimate(sum[0], 0.0, null, n, Verdict.OK);
        }
      }""";

  @TempDir static Path scratch;
  private static String master;
  private static Launcher aleator;

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @BeforeAll
  static void start() throws Exception {
    Path jars = Files.createDirectories(scratch.resolve("spark/jars"));
    for (File jar : JARS.toFile().listFiles((folder, name) -> !name.startsWith("aleator"))) {
      Files.copy(jar.toPath(), jars.resolve(jar.getName()));
    }
    int port = freePort();
    master = "spark://127.0.0.1:" + port;
    daemon("master.Master", "--port", Integer.toString(port));
    await(
        () -> {
          try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
          } catch (IOException notYet) {
            return false;
          }
        });
    for (String name : List.of("one", "two")) {
      daemon(
          "worker.Worker",
          "--cores",
          "1",
          "--memory",
          "1g",
          "--work-dir",
          scratch.resolve(name).toString(),
          master);
    }
    Launcher plain = Launcher.in(scratch.resolve("home"));
    aleator =
        new Launcher(
            plain.executable(),
            plain.home(),
            plain.folder(),
            Map.of(
                "ALEATOR_CACHE",
                plain.environment().get("ALEATOR_CACHE"),
                "ALEATOR_SPARK",
                JARS.toString(),
                "SPARK_LOCAL_IP",
                "127.0.0.1"));
  }

  private static void daemon(String type, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-Xmx400m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.ui.enabled=false",
                "-Dspark.master.rest.enabled=false",
                "-Dspark.ui.killEnabled=false",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp",
                scratch.resolve("spark/jars") + "/*",
                "org.apache.spark.deploy." + type,
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(JARS.resolveSibling("daemon-" + DAEMONS.size() + ".log").toFile());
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
                System.getProperty("java.home")));
    DAEMONS.add(builder.start());
  }

  private static void kill(Process daemon) {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(daemon.toHandle()), daemon.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    daemon.onExit().join();
  }

  @AfterAll
  static void stop() {
    DAEMONS.forEach(SparkIT::kill);
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int wait = 0; wait < 2400 && !condition.getAsBoolean(); wait++) {
      Thread.sleep(100);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  @Test
  void everyJobHasItsLocalBitsEvenWhenAWorkerDies() throws Exception {
    Path marks = Files.createDirectory(scratch.resolve("marks"));
    String held = "montecarlo:mean --f x --draw 'x ~ normal(0, 1)' --method held --folder " + marks;
    List<String> jobs =
        List.of(
            held,
            "bootstrap:ci --data examples/data/patients.csv --stat median(days)",
            "montecarlo:mean --f x^2 --draw 'x ~ gamma(2, 1)' --n 300000 --with rng=mt19937",
            "montecarlo:option --type asian --spot 100 --strike 100 --volatility 0.2 --maturity 1 --steps 4",
            "montecarlo:abc --draw 'p ~ uniform(0, 1)' --draw 'k ~ binomial(10, p)' --summary k --observed 7",
            "montecarlo:study --command 'bootstrap:ci --stat mean(x) --replicates 199' --draw 'x ~ exponential(1)' --rows 30 --truth 1 --replicates 40",
            "mcmc:sample --model examples/models/schools.stan --data examples/data/schools.json");
    StringBuilder script =
        new StringBuilder(
            "installed = (plugin:install "
                + new TestBundle(scratch, "held").build(1, HELD)
                + ")\n");
    for (int i = 0; i < jobs.size(); i++) {
      script.append(
          "far = (JOB --seed 1 --cluster MASTER --out FILE)\necho sent ($far provenance cluster_blocks) same ((job:replay FILE) identical)\n"
              .replace("JOB", jobs.get(i))
              .replace("MASTER", master)
              .replace("FILE", scratch.resolve(i + ".json").toString()));
    }
    script.append(
        "echo stopped ((montecarlo:mean --f x --draw 'x ~ normal(0, 1)' --n 1e13 --timeout 2s --cluster MASTER) status)\necho then ((JOB --cluster MASTER) status)\n"
            .replace("MASTER", master)
            .replace("JOB", held));
    Files.createFile(marks.resolve("hold"));
    CompletableFuture<Launcher.Exit> driver =
        CompletableFuture.supplyAsync(
            () -> aleator.run("", script.toString()), work -> new Thread(work).start());
    await(
        () ->
            driver.isDone()
                || marks.toFile().list((folder, name) -> name.startsWith("in-")).length == 2);
    kill(DAEMONS.get(2));
    Files.delete(marks.resolve("hold"));
    Launcher.Exit exit = driver.join();
    assertThat(exit.out().lines())
        .as("%s", exit)
        .hasSize(jobs.size() + 2)
        .endsWith("stopped cancelled", "then ok")
        .filteredOn(line -> line.matches("sent [1-9]\\d* same true"))
        .hasSameSizeAs(jobs);
    assertThat(exit.err().lines()).allMatch(line -> line.startsWith("Warning: "));
  }

  @Test
  void theJarRunsUnderSparkSubmit() {
    String job = "bootstrap:ci --data examples/data/patients.csv --stat median(days) --seed 1";
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp",
                scratch.resolve("spark/jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.ui.enabled=false",
                JARS.resolve("aleator-spark.jar").toString()));
    command.addAll(Arguments.words(job));
    ProcessBuilder submit = new ProcessBuilder(command);
    submit
        .environment()
        .putAll(
            Map.of(
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "ALEATOR_HOME",
                scratch.resolve("other").toString()));
    Launcher.Exit exit = Launcher.run(submit, "");
    assertThat(exit.out()).as("%s", exit.err()).isEqualTo(aleator.run(job).out());
  }

  @Test
  void whatCannotWorkIsRefusedAtOnce() throws IOException {
    String job = "bootstrap:ci --data examples/data/patients.csv --stat ";
    Launcher.Exit exit =
        aleator.run(
            "",
            job
                + "mean(days) --cluster spark://127.0.0.1:"
                + freePort()
                + "\n"
                + job
                + "{ 1 } --cluster "
                + master
                + "\n");
    assertThat(exit.err())
        .contains("is unreachable", "--stat was given as an object in memory, which cannot travel");
  }
}
