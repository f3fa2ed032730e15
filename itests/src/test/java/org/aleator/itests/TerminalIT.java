package org.aleator.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console on a real pseudo-terminal, which util-linux's script provides. */
class TerminalIT {
  private final StringBuffer screen = new StringBuffer();
  private Process process;

  private void type(String keys, String awaited) throws IOException, InterruptedException {
    screen.setLength(0);
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
    for (int wait = 0; wait < 1200 && !Pattern.compile(awaited).matcher(screen).find(); wait++) {
      Thread.sleep(50);
    }
    assertThat(screen.toString()).containsPattern(awaited);
  }

  @Test
  void completesRemembersShowsProgressAndSurvivesControlC(@TempDir Path home) throws Exception {
    assumeTrue(
        new File("/usr/bin/script").canExecute() && System.getProperty("os.name").equals("Linux"));
    // A build that was started in the background ignores Ctrl-C, and its children inherit that.
    assumeTrue(new ProcessBuilder("env", "--default-signal=INT", "true").start().waitFor() == 0);
    Launcher aleator = Launcher.in(home);
    ProcessBuilder builder =
        aleator
            .builder("")
            .command(
                "script",
                "-qfec",
                "stty cols 70 rows 40; exec env --default-signal=INT '"
                    + aleator.executable()
                    + "'",
                "/dev/null")
            .redirectErrorStream(true);
    builder.environment().putAll(Map.of("TERM", "xterm", "NO_COLOR", "1", "SHELL", "/bin/sh"));
    process = builder.start();
    new Thread(
            () -> {
              try (Reader out = process.inputReader(UTF_8)) {
                for (int c = out.read(); c >= 0; c = out.read()) {
                  screen.append((char) c);
                }
              } catch (IOException closed) {
                screen.append(closed);
              }
            })
        .start();
    try {
      type("", "g! ");
      type(
          "bootstrap:c\t--data examples/data/pati\t--meth\tordi\t--stat median(da\t)\r",
          "(?s)percentile.*[\u2581-\u2588]{9}.*g! ");
      assertThat(screen.toString()).doesNotContainPattern("\u001b\\[[0-9;]*3[1-7][0-9;]*m");
      type("data:summary examples/data/patients.csv\r", "(?s)commonest.*g! ");
      assertThat(screen.toString().lines().filter(line -> line.startsWith("  ")))
          .isNotEmpty()
          .allMatch(line -> line.length() <= 70);
      type("montecarlo:mean --f x --draw 'x ~ normal(0, 1)' --n 1e13\r", "\\d+% .* left");
      type("\u0003", "(?s)cancelled.*g! ");
      type("model:eval --f 6*7\r", "(?s)value  42.*g! ");
      type("\u001bOA\r", "(?s)value  42.*g! ");
      type("square = (model:eval --f x^2 --at x=3)\r", "g! ");
      type("echo at ($squ\tgradi\tx)\r", "at 6.0");
      type("$square part gradi\t\r", "term +gradient");
      type("algo:describe root-fi\tillin\t\r", "(?s)illinois.*--tolerance");
      type("variates:draw --dist weib\t", "weibull");
      type("\u0003", "g! ");
      type("rng:draw --with rn\tmt1\t", "rng=mt19937");
      type("\u0003", "g! ");
      type("\u0004", "");
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(home.resolve("history")).content().contains("model:eval");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
