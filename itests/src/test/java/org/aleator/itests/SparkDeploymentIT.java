package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.aleator.api.Converter;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Fields;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Clusters as sites configure them. These take minutes, and run in the profile {@code clusters}.
 */
@EnabledIfSystemProperty(named = "clusters", matches = "true")
class SparkDeploymentIT {
  @TempDir Path scratch;

  /**
   * With Kryo, a small limit on results, and jars of the user's own. One worker joins in mid-job,
   * and then the other is killed.
   */
  @Test
  void aClientKeepsItsBitsWhileWorkersComeAndGo() throws Exception {
    try (StandaloneSpark spark = new StandaloneSpark(scratch)) {
      Process first = spark.addWorker(1);
      Path marks = Files.createDirectory(scratch.resolve("marks"));
      Path own = new TestBundle(scratch, "own").build(1, "public class Own {}");
      List<String> jobs =
          List.of(
              "montecarlo:mean --f x --draw 'x ~ normal(0, 1)' --method held --folder " + marks,
              "bootstrap:ci --data examples/data/patients.csv --stat median(days) --replicates 400000 --interval percentile",
              "mcmc:calibrate --model examples/models/schools-pooled.stan --data examples/data/schools.json --replicates 20 --warmup 100",
              "learning:classify --data examples/data/cars.csv --columns mpg,weight --label origin --method gaussian",
              "regression:penalized --data examples/data/cars.csv --formula 'mpg ~ .' --penalty lasso",
              "montecarlo:study --command 'regression:ols --formula y~x' --parameter x --draw 'x ~ normal(0, 1)' --draw 'y ~ normal(x, 1)' --replicates 20",
              "montecarlo:study --command 'mcmc:sample --model examples/models/schools-pooled.stan --data examples/data/schools.json --warmup 100 --draws 300' --field parameters.mu.mean --replicates 8",
              "bootstrap:ci --data $table --stat 'mean(days)'",
              "bootstrap:ci --data $fit --stat 'sd(residual)'");
      StringBuilder script =
          new StringBuilder(
              "installed = (plugin:install "
                  + new TestBundle(scratch, "held").build(1, SparkIT.HELD)
                  + ")\n"
                  + "table = (data:read examples/data/patients.csv)\nfit = (regression:ols --data $table --formula 'days ~ age')\n");
      for (int i = 0; i < jobs.size(); i++) {
        script.append(
            "far = (JOB --seed 1 --cluster URL --out FILE-far.json)\nnear = (JOB --seed 1 --out FILE-near.json)\necho sent ($far provenance cluster_blocks)\n"
                .replace("JOB", jobs.get(i))
                .replace("URL", spark.url())
                .replace("FILE", scratch.resolve("job" + i).toString()));
      }
      Files.createFile(marks.resolve("hold"));
      Launcher aleator =
          spark.launcher(
              StandaloneSpark.KRYO.replace("--conf ", "-D")
                  + " -Dspark.driver.maxResultSize=1m -Dspark.jars="
                  + own);
      CompletableFuture<Launcher.Exit> driver =
          CompletableFuture.supplyAsync(
              () -> aleator.run("", script.toString()), work -> new Thread(work).start());
      StandaloneSpark.await(() -> driver.isDone() || marks.toFile().list().length == 2);
      spark.addWorker(1);
      StandaloneSpark.await(() -> driver.isDone() || marks.toFile().list().length == 3);
      StandaloneSpark.kill(first);
      Files.delete(marks.resolve("hold"));
      Launcher.Exit exit = driver.join();
      assertThat(exit.out().lines())
          .as("%s", exit)
          .filteredOn(line -> line.matches("sent [1-9]\\d*"))
          .hasSameSizeAs(jobs);
      for (int i = 0; i < jobs.size(); i++) {
        assertThat(bits(scratch.resolve("job" + i + "-far.json")))
            .as(jobs.get(i))
            .isEqualTo(bits(scratch.resolve("job" + i + "-near.json")));
      }
      try (Stream<Path> fetched = Files.walk(scratch.resolve("worker-2"))) {
        assertThat(fetched.map(Path::getFileName)).contains(own.getFileName());
      }
    }
  }

  @Test
  void theDriverMayRunOnTheCluster() throws Exception {
    try (StandaloneSpark spark = new StandaloneSpark(scratch)) {
      spark.addWorker(2);
      spark.addWorker(1);
      String job =
          "bootstrap:ci --data "
              + Path.of("examples/data/patients.csv").toAbsolutePath()
              + " --stat median(days) --seed 1 --out ";
      Launcher.Exit exit =
          spark.submit(
              "--master "
                  + spark.url()
                  + " --deploy-mode cluster --conf spark.standalone.submit.waitAppCompletion=true "
                  + "--driver-java-options '--add-modules=jdk.incubator.vector --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED' "
                  + StandaloneSpark.KRYO,
              job + scratch.resolve("far.json"));
      assertThat(exit.status()).as("%s", exit).isZero();
      assertThat(exit.err()).contains("FINISHED");
      assertThat(scratch.resolve("far.json")).content().contains("cluster_blocks");
      spark.launcher("").run(job + scratch.resolve("near.json"));
      assertThat(bits(scratch.resolve("far.json"))).isEqualTo(bits(scratch.resolve("near.json")));
    }
  }

  /** A saved result, but for its provenance. */
  private static Fields bits(Path file) {
    try (Platform platform = Aleator.start()) {
      return platform
          .run(run -> (Fields) run.use(Converter.class, "document").convert(file.toString(), run))
          .answer()
          .without("provenance");
    }
  }
}
