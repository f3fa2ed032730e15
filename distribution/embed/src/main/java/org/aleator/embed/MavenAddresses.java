package org.aleator.embed;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.internal.ArtifactResolver;

/**
 * Fetches {@code mvn:} addresses. Maven's resolver is large, so it is optional: an application adds
 * it to its class path, and the launcher keeps it in a folder beside the bundles.
 */
final class MavenAddresses {
  private static final Pattern ADDRESS =
      Pattern.compile("mvn:(\\w[\\w.-]*)/(\\w[\\w.-]*)/(\\w[\\w.+-]*)");

  private MavenAddresses() {}

  static List<byte[]> fetch(String address, Optional<Path> folder) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw new InputException(
          "An address is written mvn:GROUP/ARTIFACT/VERSION, and not \"" + address + "\".");
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(jars(folder), MavenAddresses.class.getClassLoader())) {
      thread.setContextClassLoader(loader);
      ArtifactResolver resolver =
          ServiceLoader.load(ArtifactResolver.class, loader)
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "To install from an address, add org.aleator:aleator-maven to the application's dependencies."));
      List<byte[]> jars = new ArrayList<>();
      for (Path jar : resolver.resolve(parts.group(1), parts.group(2), parts.group(3))) {
        jars.add(Files.readAllBytes(jar));
      }
      return jars;
    } catch (IOException e) {
      throw new InputException("Cannot read " + address + ": " + e.getMessage(), e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static URL[] jars(Optional<Path> folder) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (File jar : folder.map(path -> path.toFile().listFiles()).orElse(new File[0])) {
      urls.add(jar.toURI().toURL());
    }
    return urls.toArray(URL[]::new);
  }
}
