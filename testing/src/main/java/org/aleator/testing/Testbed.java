package org.aleator.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.Command;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.platform.Watcher;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.runtime.Engine;
import org.aleator.runtime.registry.Provider;
import org.aleator.runtime.registry.ProviderSource;
import org.aleator.runtime.registry.Registry;

/** The real runtime over the components of whatever bundles are on the class path, without OSGi. */
public final class Testbed {
  private static final Pattern SERVICE = Pattern.compile("<provide interface=\"([^\"]+)\"");
  private static final Pattern IMPLEMENTATION =
      Pattern.compile("<implementation class=\"([^\"]+)\"");
  private static final Platform SHARED = start();

  private Testbed() {}

  /** The platform that a module's tests share. */
  public static Platform platform() {
    return SHARED;
  }

  /**
   * Runs a command line, quoted as for a shell, and then any further words, which may be objects.
   */
  public static Result<?> call(String line, Object... more) {
    List<Object> words = new ArrayList<>(Arguments.words(line));
    words.addAll(List.of(more));
    return SHARED.call(loud(), words);
  }

  /** Does typed work with the seed 1. */
  public static <A> Result<A> run(Function<Run, A> work) {
    return SHARED.run(loud(), work);
  }

  /** What a result says, its provenance aside: equal for two runs with the same bits. */
  public static Fields bits(Result<?> result) {
    return result.fields().without("provenance");
  }

  /** The seed 1, and a stack trace for any failure. */
  private static Settings loud() {
    return Settings.seeded(1)
        .watcher(
            new Watcher() {
              @Override
              public void failed(Throwable cause) {
                cause.printStackTrace(System.err);
              }
            });
  }

  /** A new platform. */
  public static Platform start() {
    Registry registry = new Registry(Optional.empty());
    try {
      for (URL url :
          Collections.list(Testbed.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
        try (InputStream in = url.openStream()) {
          java.util.jar.Attributes headers = new Manifest(in).getMainAttributes();
          String bundle = String.valueOf(headers.getValue("Bundle-SymbolicName"));
          String components = headers.getValue("Service-Component");
          if (components != null && bundle.startsWith("org.aleator.")) {
            ProviderSource source =
                new ProviderSource(
                    bundle, headers.getValue("Bundle-Version"), ProviderSource.BUILT_IN);
            for (String component : components.split(",", -1)) {
              add(
                  URI.create(url.toString().replace(JarFile.MANIFEST_NAME, component.strip()))
                      .toURL(),
                  source,
                  registry);
            }
          }
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return new Engine(registry, "0.0.0");
  }

  private static void add(URL component, ProviderSource source, Registry registry)
      throws IOException, ReflectiveOperationException {
    try (InputStream in = component.openStream()) {
      String xml = new String(in.readAllBytes(), UTF_8);
      String className = IMPLEMENTATION.matcher(xml).results().findFirst().orElseThrow().group(1);
      Class<?> type = Class.forName(className);
      Object instance = type.getConstructor().newInstance();
      Algorithm algorithm = type.getAnnotation(Algorithm.class);
      String name = algorithm != null ? algorithm.name() : type.getAnnotation(Command.class).name();
      for (MatchResult service : SERVICE.matcher(xml).results().toList()) {
        Class<?> kind = Class.forName(service.group(1));
        if (kind.isAnnotationPresent(Kind.class)) {
          registry.replace(List.of(), List.of(new Provider(kind, name, source, () -> instance)));
        }
      }
    }
  }
}
