package org.aleator.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.api.platform.Platform;
import org.apache.felix.gogo.jline.Parser;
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
        show $fit --out fit.md     writes it to a file
        COMMAND &                  runs in the background; see job:list and job:cancel
        Tab completes, Ctrl-C cancels, and exit or Ctrl-D leaves.""";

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

  int loop(Path home) throws IOException {
    try (Terminal terminal =
        TerminalBuilder.builder()
            .name("aleator")
            .system(true)
            .jna(false)
            .jansi(false)
            .dumb(true)
            .encoding(UTF_8)
            .build()) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(new Parser())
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
