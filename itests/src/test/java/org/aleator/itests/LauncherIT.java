package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged launcher, and the console behind it. */
class LauncherIT {
  private static final String CI =
      "bootstrap:ci --data examples/data/patients.csv --stat 'median(days)' --seed 1";
  private static final String ENDLESS = "montecarlo:mean --f x --draw 'x ~ normal(0, 1)' --n 1e14";

  @TempDir Path home;

  @Test
  void exitStatusesAreThoseOfTheContract() {
    Launcher aleator = Launcher.in(home);
    assertThat(aleator.run("--version").out()).isEqualTo("Aleator " + Launcher.VERSION + "\n");
    assertThat(aleator.run(CI + " --json"))
        .matches(
            exit ->
                exit.status() == 0
                    && exit.err().isEmpty()
                    && exit.out().contains("\"estimate\": 9.695"));
    assertThat(aleator.run(ENDLESS + " --timeout 300ms"))
        .matches(exit -> exit.status() == 1 && exit.out().contains("cancelled"));
    assertThat(aleator.run(CI + " --replicate5 9"))
        .isEqualTo(
            new Launcher.Exit(
                2,
                "",
                "bootstrap:ci has no option --replicate5. Did you mean \"--replicates\"?\n"));
    assertThat(aleator.run("model:eval --f 'exp(x' --debug").err())
        .contains("Expected \")\"", "\tat org.aleator");
  }

  @Test
  void theArchivesRunFromAReadOnlyFolderWithSpaces() throws IOException {
    Path archive = Launcher.BUILD.resolve("aleator-" + Launcher.VERSION + ".tar.gz");
    Path folder = Files.createDirectory(home.resolve("a b %20"));
    assertThat(
            Launcher.run(
                    new ProcessBuilder("tar", "xzf", archive.toString(), "-C", folder.toString()),
                    "")
                .status())
        .isZero();
    Path root = folder.resolve("aleator-" + Launcher.VERSION);
    assertThat(root)
        .isDirectoryRecursivelyContaining("glob:**/licenses/THIRD-PARTY.md")
        .isDirectoryRecursivelyContaining("glob:**/bin/aleator.cmd");
    assertThat(Launcher.BUILD.resolve("aleator-" + Launcher.VERSION + ".zip")).isNotEmptyFile();
    Map<Path, Long> before = stamps(root);
    Launcher aleator =
        new Launcher(root.resolve("bin/aleator"), home.resolve("new home"), root, Map.of());
    // Two at once, with no cache yet.
    CompletableFuture<Launcher.Exit> other = CompletableFuture.supplyAsync(() -> aleator.run(CI));
    assertThat(aleator.run(CI))
        .isEqualTo(other.join())
        .matches(exit -> exit.status() == 0 && exit.err().isEmpty());
    assertThat(stamps(root)).isEqualTo(before);
  }

  private static Map<Path, Long> stamps(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"variates:draw --dist normal(0,1)", "mcmc:sample --logdensity -x^2/2"})
  void aCommandThatStreamsCsvStillSavesJson(String command) {
    Path file = home.resolve("result.json");
    assertThat(Launcher.in(home).run(command + " --seed 1 --out " + file).status()).isZero();
    assertThat(file).content().contains("provenance");
  }

  @Test
  void aClosureGivesWhatItsFormulaDoesWhateverTheThreads() {
    String job =
        "echo ((bootstrap:ci --data examples/data/patients.csv --replicates 200 --interval normal --threads 4 --seed 1 --stat STAT) se)\n";
    Launcher.Exit exit =
        Launcher.in(home)
            .run(
                "",
                job.replace("STAT", "{ (data:summary $it) columns days mean }")
                    + job.replace("STAT", "'mean(days)'"));
    double[] se = exit.out().lines().mapToDouble(Double::parseDouble).toArray();
    assertThat(se).as("%s", exit).hasSize(2);
    assertThat(se[0]).isCloseTo(se[1], within(1e-12));
  }

  @Test
  void theConsolePassesValuesAndSurvivesErrorsAndCancellation() {
    Launcher.Exit exit =
        Launcher.in(home)
            .run(
                "",
                """
        data:read examples/data/patients.csv --filter age>60
        old = (data:read examples/data/patients.csv --filter 'age>60')
        fit = (bootstrap:ci --data $old --stat mean(days)*007 --seed 1)
        echo rows ($fit rows) level ($fit level)
        model:eval --f x --at x=$fit.se
        bootstrap:cj
        ENDLESS &
        while { ((job:list) jobs) isEmpty } { }
        job:cancel all
        until { ((job:list) jobs) isEmpty } { }
        model:eval --f 6*7
        """
                    .replace("ENDLESS", ENDLESS));
    assertThat(exit.out())
        .as("%s", exit)
        .containsPattern("rows \\d\\d level 0.95")
        .contains("value  42");
    assertThat(exit.err())
        .contains("Did you mean \"bootstrap:ci\"", "for a redirection", "not as $fit.se")
        .doesNotContain("\tat ");
    assertThat(exit.status()).isEqualTo(2);
  }
}
