package org.aleator.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.aleator.api.Algorithm;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.platform.Platform;
import org.aleator.internal.Console;
import org.aleator.internal.Transcript;
import org.apache.felix.gogo.runtime.EOFError;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;

/**
 * Gogo, with the platform's commands. It starts only when it is asked to run, since it takes over
 * {@code System.out}.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "gogo", summary = "Apache Felix Gogo, with history, completion and help")
public final class GogoConsole implements Console {
  @Override
  public int interact(Platform platform, Path home, BooleanSupplier stopping) {
    String terminal = System.getProperty("aleator.terminal");
    boolean typed = terminal == null ? Prompt.hasTerminal() : terminal.contains("console");
    try (Session session = new Session(platform, stopping);
        Platform.Registration watch = platform.watchDeployFolder(session::say)) {
      Objects.requireNonNull(watch);
      return typed ? new Prompt(platform, session).loop(home) : piped(session);
    } catch (IOException e) {
      throw new InputException("Cannot read the commands: " + e.getMessage(), e);
    }
  }

  /** Like a person at the prompt, this carries on after an error. The status is the worst one. */
  private static int piped(Session session) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(session.input(), UTF_8));
    StringBuilder text = new StringBuilder();
    int status = 0;
    while (session.isOpen()) {
      String line = lines.readLine();
      if (line == null) {
        return Math.max(status, session.run(text.toString(), ""));
      }
      if (isComplete(text.append(line).append('\n').toString())) {
        status = Math.max(status, session.run(text.toString(), ""));
        text.setLength(0);
      }
    }
    return session.exitStatus().orElse(status);
  }

  private static boolean isComplete(String text) {
    try {
      GogoStatement.split(text, Set.of());
      return !text.endsWith("\\\n");
    } catch (RuntimeException e) {
      return !(e instanceof EOFError);
    }
  }

  @Override
  public int runScript(
      Platform platform, Path script, List<String> arguments, BooleanSupplier stopping) {
    String text;
    try {
      text = Files.readString(script).replace("\ufeff", "").replace("\r\n", "\n");
    } catch (IOException e) {
      throw new InputException(
          e instanceof NoSuchFileException
              ? "The script " + script + " was not found."
              : "Cannot read " + script + " as UTF-8 text.",
          e);
    }
    try (Session session = new Session(platform, stopping)) {
      setArguments(session, script, arguments);
      int status = session.run(text, script.toString());
      return session.exitStatus().orElse(status);
    }
  }

  @Override
  public Transcript record(Path script, String text, List<String> arguments, Run run) {
    BundleContext context = FrameworkUtil.getBundle(GogoConsole.class).getBundleContext();
    ServiceReference<Platform> service = context.getServiceReference(Platform.class);
    Recorder recorder = new Recorder();
    try (Session session =
        new Session(
            context.getService(service),
            () -> isCancelled(run),
            Optional.of(recorder),
            OptionalLong.of(run.seed()))) {
      setArguments(session, script, arguments);
      // A report is sent to others, so it names its inputs as the user did, not by their whole
      // paths.
      session.set("here", Objects.toString(script.getParent(), "."));
      session.run(text, script.toString());
      run.checkpoint();
      if (session.exitStatus().orElse(0) != 0) {
        throw new InputException(
            script + " ended with exit " + session.exitStatus().orElse(0) + ".");
      }
      return recorder.transcript();
    } finally {
      context.ungetService(service);
    }
  }

  private static boolean isCancelled(Run run) {
    try {
      run.checkpoint();
      return false;
    } catch (CancelledException e) {
      return true;
    }
  }

  private static void setArguments(Session session, Path script, List<String> arguments) {
    session.set("here", String.valueOf(script.toAbsolutePath().normalize().getParent()));
    session.set("args", new ArrayList<>(arguments));
    for (int i = 0; i < arguments.size(); i++) {
      session.set(String.valueOf(i + 1), arguments.get(i));
    }
  }
}
