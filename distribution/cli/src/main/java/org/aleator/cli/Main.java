package org.aleator.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.aleator.api.InputException;
import org.aleator.api.platform.Cluster;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.aleator.internal.Console;
import org.aleator.internal.Invocation;

/**
 * Runs one command, a script or the console. Exits with 0 for an answer, 1 for none, 2 for bad
 * input.
 */
public final class Main {
  private static final long PATIENCE_SECONDS = 5;

  private final CountDownLatch done = new CountDownLatch(1);
  private volatile boolean stopping;

  private Main() {}

  /** Takes the command line. */
  public static void main(String[] arguments) {
    Preloading.begin();
    StandardOutput out = StandardOutput.install();
    Main main = new Main();
    // On Ctrl-C the job is cancelled, and has a moment to print what it has and tidy up.
    Runtime.getRuntime().addShutdownHook(new Thread(main::stop));
    int status;
    try {
      status = out.checked(main.run(List.of(arguments)));
    } catch (RuntimeException e) {
      System.err.println(e instanceof InputException ? e.getMessage() : e.toString());
      if (List.of(arguments).contains("--debug")) {
        e.printStackTrace(System.err);
      }
      status = e instanceof InputException ? 2 : 1;
    } finally {
      System.out.flush();
      main.done.countDown();
    }
    System.exit(status);
  }

  private void stop() {
    stopping = true;
    try {
      if (!done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("The job did not stop by itself, and was abandoned.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private int run(List<String> words) {
    if (System.getProperty("aleator.training") != null) {
      Training.run(Long.getLong("aleator.training", 0));
      return 0;
    }
    String cmdLine = System.getenv("ALEATOR_CMD_LINE");
    if (cmdLine != null) {
      CmdLine.check(cmdLine, words);
    }
    if (words.contains("--version")) {
      System.out.println("Aleator " + Main.class.getPackage().getImplementationVersion());
      return 0;
    }
    String named = Objects.requireNonNullElse(System.getenv("ALEATOR_HOME"), "");
    Path home =
        named.isEmpty()
            ? Path.of(
                System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".aleator")
            : Path.of(named);
    try (Platform platform = Aleator.start(home)) {
      platform.register(Cluster.Connector.class, "spark", new SparkLoader());
      if (words.isEmpty()) {
        return console(platform).interact(platform, home, () -> stopping);
      }
      if (words.get(0).endsWith(".gosh")) {
        return console(platform)
            .runScript(
                platform, Path.of(words.get(0)), words.subList(1, words.size()), () -> stopping);
      }
      return command(new Invocation(platform, words.get(0).equals("-h") ? List.of("help") : words));
    }
  }

  private static Console console(Platform platform) {
    return platform.run(run -> run.use(Console.class)).answer();
  }

  private int command(Invocation invocation) {
    Optional<String> help = invocation.help();
    if (help.isPresent()) {
      System.out.print(help.get());
      return 0;
    }
    Result<?> result =
        invocation.run(
            System.err,
            System.getProperty("aleator.terminal", "").contains("progress"),
            () -> stopping);
    if (!invocation.takesOutput()) {
      invocation.show(result.fields(), System.out);
    } else if (!System.out.checkError()) {
      result.warnings().forEach(warning -> System.err.println("Warning: " + warning));
    }
    return result.status() == Status.OK ? 0 : 1;
  }
}
