package org.aleator.itests;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarFile;

/** Builds the plugins of {@link HotSwapIT}, outside its container. */
final class SwapJars {
  private static final String GREETER =
      "@Kind(name = \"greeter\", summary = \"Greets\") public interface Greeter { String greet(); }";
  private static final String SAY =
      """
      @Component @Command(name = "greet:say", summary = "Greet") public final class Say implements Operation<Say.Options> {
        public record Options(@Option("Who") Greeter method) {}
        public Object run(Options options, Run run) { return "VERSION " + options.method().greet(); }
      }""";

  private SwapJars() {}

  static Path build() throws IOException {
    Path jars = Files.createTempDirectory(Launcher.BUILD, "swap");
    Path first = new TestBundle(jars, "swap").build(1, TestBundle.estimator("swapped", 1));
    new TestBundle(jars, "swap").build(2, TestBundle.estimator("swapped", 2));
    new TestBundle(jars, "swap")
        .header("Import-Package", "com.nowhere, !org.jspecify.*, *")
        .build(3, TestBundle.estimator("swapped", 3));
    new TestBundle(jars, "swap")
        .header("Import-Package", "org.aleator.api;version=\"[1.99,2)\", !org.jspecify.*, *")
        .build(4, TestBundle.estimator("swapped", 4));
    new TestBundle(jars, "swap")
        .build(
            5,
            TestBundle.estimator("swapped", 5)
                .replace("this(0);", "this(0); throw new IllegalStateException(\"no licence\");"));
    Files.write(
        jars.resolve("corrupt.jar"),
        Arrays.copyOf(Files.readAllBytes(first), (int) Files.size(first) / 2));
    new TestBundle(jars, "rival")
        .build(
            1,
            TestBundle.estimator("swapped", 50),
            TestBundle.estimator("plain", 50).replaceAll("\\bEstimator", "Plain"),
            TestBundle.estimator("thrower", 1)
                .replaceAll("\\bEstimator", "Thrower")
                .replace("return 1;", "throw new ArithmeticException();"));
    for (int version = 1; version <= 2; version++) {
      new TestBundle(jars, "kind")
          .header("Export-Package", "kind;version=1.0")
          .build(version, GREETER, SAY.replace("VERSION", Integer.toString(version)));
    }
    new TestBundle(jars, "guest")
        .needs(jars.resolve("kind-1.jar"))
        .build(
            1,
            "@Component @Algorithm(name = \"guest\", summary = \"A guest\") public final class Guest implements kind.Greeter { public String greet() { return \"guest\"; } }");
    Path builtIn =
        Files.copy(
            Launcher.UNPACKED.resolve("bundles/aleator-montecarlo-" + Launcher.VERSION + ".jar"),
            jars.resolve("montecarlo-9.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(builtIn)) {
      Path manifest = jar.getPath(JarFile.MANIFEST_NAME);
      Files.writeString(
          manifest,
          Files.readString(manifest).replaceFirst("Bundle-Version: \\S+", "Bundle-Version: 9.0.0"));
    }
    return jars;
  }
}
