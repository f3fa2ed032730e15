package org.aleator.itests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.aleator.api.Arguments;

/** Runs the packaged launcher, as a user would. */
record Launcher(Path executable, Path home, Path folder, Map<String, String> environment) {
  static final String VERSION = System.getProperty("aleator.version");
  static final Path BUILD =
      Path.of("distribution/cli", System.getProperty("build.folder")).toAbsolutePath();
  static final Path UNPACKED = BUILD.resolve("unpacked/aleator-" + VERSION);

  record Exit(int status, String out, String err) {}

  /** The build's own distribution, run from the project's root. */
  static Launcher in(Path home) {
    return new Launcher(
        UNPACKED.resolve("bin/aleator"),
        home,
        Path.of("").toAbsolutePath(),
        Map.of("ALEATOR_CACHE", BUILD.resolve("cache").toString()));
  }

  ProcessBuilder builder(String line) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(executable.toString()), Arguments.words(line).stream())
                    .toList())
            .directory(folder.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("ALEATOR_HOME", home.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  Exit run(String line) {
    return run(line, "");
  }

  Exit run(String line, String input) {
    return run(builder(line), input);
  }

  static Exit run(ProcessBuilder builder, String input) {
    try {
      Path out = Files.createTempFile(BUILD, "out", ".txt");
      Path err = Files.createTempFile(BUILD, "err", ".txt");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        process.destroyForcibly();
      }
      Exit exit = new Exit(process.waitFor(), Files.readString(out), Files.readString(err));
      Files.delete(out);
      Files.delete(err);
      return exit;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
