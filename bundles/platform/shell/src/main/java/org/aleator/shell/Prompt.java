package org.aleator.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.api.platform.Platform;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The console on a terminal: line editing, history, completion and Ctrl-C. */
final class Prompt {
  static final String GUIDE =
      """

      In the console
        fit = (bootstrap:ci ...)   keeps a result
        ($fit intervals bca 0)     reads a field; positions count from 0
        ($fit part estimates)      is one of its tables; ($fit part) lists them
        --data $fit                passes its main table on
        each (range 1 5) { ... }   repeats, with $it from 1 to 5
        show $fit --out fit.md     writes it to a file
        COMMAND &                  runs in the background; see job:list and job:cancel
        Tab completes, Ctrl-C cancels, and exit or Ctrl-D leaves.""";

  /** Windows has no stty, so JLine reaches its console through a native library of its own. */
  private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

  private final Platform platform;
  private final Session session;

  Prompt(Platform platform, Session session) {
    this.platform = platform;
    this.session = session;
  }

  @SuppressWarnings(
      "SystemConsoleNull") // JDK 17 has no other test; the launcher's own is used where it can be.
  static boolean hasTerminal() {
    return System.console() != null;
  }

  /**
   * JLine looks for its providers through the thread's class loader, which cannot see its bundle.
   */
  private static Terminal terminal() throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(Terminal.class.getClassLoader());
    try {
      return TerminalBuilder.builder()
          .name("aleator")
          .system(true)
          .providers(WINDOWS ? "jni" : "exec")
          .jni(WINDOWS)
          .ffm(false)
          .jna(false)
          .jansi(false)
          .dumb(true)
          .encoding(UTF_8)
          .build();
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  int loop(Path home) throws IOException {
    try (Terminal terminal = terminal()) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(new LineParser())
              .completer(new Completion(platform, session))
              .variable(LineReader.HISTORY_FILE, home.resolve("history"))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .build();
      session.set(".terminal", terminal);
      session.sayThrough(reader::printAbove);
      terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
      reader.printAbove("Aleator. Type help to begin, and Tab to complete.");
      while (session.isOpen()) {
        try {
          session.run(reader.readLine("g! "), "");
        } catch (UserInterruptException lineAbandoned) {
          terminal.flush();
        } catch (EndOfFileException end) {
          break;
        }
      }
    }
    return session.exitStatus().orElse(0);
  }
}
