package org.aleator.runtime.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.runtime.jobs.JobRun;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.ProviderSource;

/** Writes a Maven project that holds one working algorithm and its test. */
@Command(
    name = "plugin:new",
    summary = "Write a Maven project with one working algorithm and its test",
    example = "--kind rng --name my-generator --dir my-generator")
public record PluginNew(String version) implements Operation<PluginNew.Options> {
  /** Kinds that a plugin may serve though no built-in algorithm does. */
  private static final List<String> UNSERVED = List.of("function");

  public record Options(
      @Option("The kind of algorithm, as algo:list shows them; or command, or function")
          String kind,
      @Option("The algorithm's name, such as my-generator") String name,
      @Option("The project's folder, which must be new or empty; without it, the name")
          Optional<String> dir) {}

  record Written(String dir, List<String> files, String next) {}

  @Override
  public Written run(Options options, Run run) {
    Leases leases = JobRun.of(run).job().leases();
    List<String> kinds =
        Stream.concat(leases.registry().kinds().stream(), UNSERVED.stream()).distinct().toList();
    if (!kinds.contains(options.kind())) {
      throw InputException.unknown("kind of algorithm", options.kind(), kinds);
    }
    if (!options.name().matches("[a-zA-Z][\\w-]{0,60}(:[a-zA-Z][\\w-]{0,60})?")) {
      throw new InputException(
          "--name must start with a letter, and have only letters, digits, hyphens and underscores, not \""
              + options.name()
              + "\".");
    }
    String artifact = options.name().replace(':', '-');
    String name =
        switch (options.kind()) {
          case "function", "distribution" -> artifact.replace('-', '_');
          case "command" -> options.name().contains(":") ? options.name() : "my:" + artifact;
          default -> artifact;
        };
    if (leases.registry().has(options.kind(), name)
        && leases.inspect(options.kind(), name).source().rank() == ProviderSource.BUILT_IN) {
      throw new InputException(
          "There is a built-in " + options.kind() + " named " + name + ". Choose another --name.");
    }
    Path dir = Path.of(options.dir().orElse(artifact));
    if (Files.exists(dir)
        && Objects.requireNonNullElse(dir.toFile().list(), new String[1]).length > 0) {
      throw new InputException(dir + " is in the way. Give a --dir that is new or empty.");
    }
    Map<String, String> files = files(options.kind(), name, artifact, leases);
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.createDirectories(dir.resolve(file.getKey()).toAbsolutePath().getParent());
        Files.writeString(dir.resolve(file.getKey()), file.getValue());
      }
    } catch (IOException e) {
      throw new InputException("Cannot write the project in " + dir + ": " + e, e);
    }
    return new Written(
        dir.toString(),
        List.copyOf(files.keySet()),
        "Run mvn package there, then: plugin:install "
            + dir.resolve("target/" + artifact + "-1.0.0.jar"));
  }

  private Map<String, String> files(String kind, String name, String artifact, Leases leases) {
    // The suffix keeps the class from having the name of a type that it uses.
    String type =
        Pattern.compile("(?:^|[-_]+)(\\w?)")
                .matcher(artifact)
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT))
            + "Plugin";
    String bundles = System.getProperty("aleator.bundles", "no-distribution/bundles");
    Map<String, String> words =
        new HashMap<>(
            Map.of(
                "kind",
                kind,
                "name",
                name,
                "artifact",
                artifact,
                "class",
                type,
                "version",
                version,
                "distribution",
                Path.of(bundles, "..")
                    .toAbsolutePath()
                    .normalize()
                    .toString()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")));
    Optional<String> own = template(kind + ".java.txt");
    words.put(
        "assertion",
        template(kind + ".test.txt")
            .or(
                () ->
                    template(
                        leases.registry().has("conformance", kind)
                            ? "conforms.test.txt"
                            : "listed.test.txt"))
            .orElseThrow()
            .stripTrailing());
    String source = own.orElseGet(() -> new Delegating(kind, leases).source());
    Map<String, String> files = new LinkedHashMap<>();
    files.put("pom.xml", template("pom.xml.txt").orElseThrow());
    files.put("src/main/java/example/" + type + ".java", source);
    files.put(
        "src/test/java/example/" + type + "Test.java", template("Test.java.txt").orElseThrow());
    files.replaceAll((file, text) -> fill(fill(text, words), words));
    return files;
  }

  private static String fill(String text, Map<String, String> words) {
    return Pattern.compile("\\{\\{(\\w+)}}")
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(words.getOrDefault(match.group(1), "")));
  }

  private static Optional<String> template(String name) {
    try (InputStream in = PluginNew.class.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
