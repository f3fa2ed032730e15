package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A real standalone master with two workers, on the loopback address, started from Maven's jars.
 */
class SparkIT {
  /** A block leaves a file named for its process, and waits while the file "hold" is there. */
  static final String HELD =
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
  private static StandaloneSpark spark;
  private static Process second;
  private static String master;
  private static Launcher aleator;

  @BeforeAll
  static void start() throws Exception {
    spark = new StandaloneSpark(scratch);
    master = spark.url();
    spark.addWorker(1);
    second = spark.addWorker(1);
    aleator = spark.launcher("");
  }

  @AfterAll
  static void stop() {
    spark.close();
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
    StandaloneSpark.await(
        () ->
            driver.isDone()
                || marks.toFile().list((folder, name) -> name.startsWith("in-")).length == 2);
    StandaloneSpark.kill(second);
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
    Launcher.Exit exit = spark.submit("--master local[2] " + StandaloneSpark.KRYO, job);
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
                + StandaloneSpark.freePort()
                + "\n"
                + job
                + "{ 1 } --cluster "
                + master
                + "\n"
                + job
                + "mean(days) --cluster yarn\n");
    assertThat(exit.err())
        .contains(
            "is unreachable",
            "--stat was given as an object in memory, which cannot travel",
            "spark-submit --master yarn");
  }
}
