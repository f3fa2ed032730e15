import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.api.platform.Settings;
import org.aleator.api.model.ProgramChecker;
import java.util.Optional;
import org.aleator.embed.Aleator;

/** Checks the programs of a file, one to a line, and prints "ok" or the message for each. */
class StanRunner {
  public static void main(String[] args) throws Exception {
    try (var aleator = Aleator.start()) {
      for (String program : Files.readAllLines(Path.of(args[0]))) {
        try {
          aleator.run(
              Settings.seeded(1),
              run -> run.use(ProgramChecker.class).check(program, Optional.empty(), Optional.empty(), run).verdict()).answer();
          System.out.println("ok");
        } catch (RuntimeException e) {
          System.out.println(String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
      }
    }
  }
}
