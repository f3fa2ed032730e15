import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.aleator.api.Arguments;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.embed.Aleator;

/** Runs the command on each line of the input, and prints its status and its integral. */
final class IntegralsRunner {
  private IntegralsRunner() {}

  public static void main(String[] arguments) {
    try (Platform platform = Aleator.start()) {
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
          .lines()
          .forEach(line -> System.out.println(answer(platform, line)));
    }
  }

  private static String answer(Platform platform, String line) {
    try {
      Result<?> result = platform.call(Settings.defaults(), Arguments.words(line));
      return result.status() + " " + result.fields().get(line.contains("posterior") ? "evidence" : "value");
    } catch (RuntimeException e) {
      return "error " + e.toString().replace('\n', ' ');
    }
  }
}
