package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.osgi.framework.BundleActivator;
import org.osgi.service.component.annotations.Component;

/** Compiles sources and packs them with bnd, as a plugin's author would. */
final class TestBundle {
  private static final Pattern TYPE = Pattern.compile("(?:class|record|interface) (\\w+)");
  private static final String IMPORTS =
      Stream.of(
              "java.util",
              "java.util.concurrent",
              "org.aleator.api",
              "org.aleator.api.result",
              "org.aleator.api.rng",
              "org.aleator.api.platform",
              "org.aleator.api.montecarlo",
              "org.osgi.service.component.annotations")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  private final Path folder;
  private final String name;
  private final Map<String, String> headers =
      new HashMap<>(Map.of("Import-Package", "!org.jspecify.*, *"));
  private final List<Path> needs =
      new ArrayList<>(
          List.of(
              Launcher.UNPACKED.resolve("lib/aleator-api.jar"),
              jarOf(Component.class),
              jarOf(BundleActivator.class)));

  /** A bundle whose one package has its own name. */
  TestBundle(Path folder, String name) {
    this.folder = folder;
    this.name = name;
  }

  static Path jarOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  TestBundle header(String header, String value) {
    headers.put(header, value);
    return this;
  }

  TestBundle needs(Path jar) {
    needs.add(jar);
    return this;
  }

  /**
   * An estimator whose answer is made from its version, the seed, and a class that it loads only
   * after its first value.
   */
  static String estimator(String name, int version) {
    return """
        @Component @Algorithm(name = "NAME", summary = "A test")
        public record Estimator(@Option("A shift") double shift) implements MeanEstimator {
          public Estimator() { this(0); }
          public MeanEstimate estimate(Simulation simulation, long n, Run run) {
            double first = simulation.simulate(run.stream());
            java.util.function.DoubleSupplier late = new java.util.function.DoubleSupplier() { public double getAsDouble() { return VERSION; } };
            return new MeanEstimate(shift + first + late.getAsDouble(), 0.0, null, n, Verdict.OK);
          }
        }"""
        .replace("NAME", name)
        .replace("VERSION", Integer.toString(version));
  }

  Path build(int version, String... sources) {
    try (Builder bnd = new Builder()) {
      Path classes = Files.createTempDirectory(Files.createDirectories(folder), name);
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "--release",
                  "17",
                  "-proc:none",
                  "-nowarn",
                  "-d",
                  classes.toString(),
                  "-cp",
                  needs.stream()
                      .map(Path::toString)
                      .collect(Collectors.joining(File.pathSeparator))));
      for (String source : sources) {
        arguments.add(
            Files.writeString(
                    classes.resolve(
                        TYPE.matcher(source).results().findFirst().orElseThrow().group(1)
                            + ".java"),
                    "package " + name + ";" + IMPORTS + source)
                .toString());
      }
      ByteArrayOutputStream messages = new ByteArrayOutputStream();
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, messages, messages, arguments.toArray(String[]::new)))
          .as("%s", messages)
          .isZero();
      for (Path entry : Stream.concat(Stream.of(classes), needs.stream()).toList()) {
        bnd.addClasspath(entry.toFile());
      }
      bnd.setProperty("Bundle-SymbolicName", name);
      bnd.setProperty("Bundle-Version", version + ".0.0");
      bnd.setProperty("Private-Package", name);
      bnd.setProperty("-noimportjava", "true");
      headers.forEach(bnd::setProperty);
      Jar jar = bnd.build();
      Path file = folder.resolve(name + "-" + version + ".jar");
      jar.write(file.toFile());
      return file;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
