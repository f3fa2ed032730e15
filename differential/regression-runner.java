import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.embed.Aleator;

/** Runs each line of a file as a command, and prints its status and what it said, a line each. */
final class RegressionRunner {
  private RegressionRunner() {}

  public static void main(String[] arguments) throws IOException {
    try (Platform platform = Aleator.start()) {
      for (String line : Files.readAllLines(Path.of(arguments[0]))) {
        try {
          var result = platform.call(Settings.seeded(1), Arguments.words(line));
          System.out.println(result.status() + " " + String.join(" ", result.warnings()));
        } catch (InputException refusal) {
          System.out.println("REFUSED " + refusal.getMessage().replace('\n', ' '));
        }
      }
    }
  }
}
