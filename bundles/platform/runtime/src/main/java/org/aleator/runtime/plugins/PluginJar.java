package org.aleator.runtime.plugins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.aleator.api.InputException;
import org.osgi.framework.Constants;

/** The bytes of a bundle, found to be whole. */
record PluginJar(String name, String version, byte[] bytes) {
  /** A symbolic name is also part of a file's name. */
  private static final Pattern SYMBOLIC_NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");

  /** The bundle in these bytes, unless they are a plain jar or something else. */
  static Optional<PluginJar> ifBundle(byte[] bytes) {
    try {
      return Optional.of(of("A dependency", bytes));
    } catch (InputException plain) {
      return Optional.empty();
    }
  }

  /** Checks the contents of a file. */
  static PluginJar of(String file, byte[] bytes) {
    Manifest manifest = null;
    int entries = 0;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry();
          entry != null;
          entry = zip.getNextEntry(), entries++) {
        // Reading an entry to its end checks its checksum.
        manifest = entry.getName().equals(JarFile.MANIFEST_NAME) ? new Manifest(zip) : manifest;
        zip.transferTo(OutputStream.nullOutputStream());
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          file + " is a corrupt jar: " + e.getMessage() + ". Build or download it again.", e);
    }
    if (entries == 0) {
      throw new InputException(
          file
              + " is not a jar. A plugin is a bundle, such as the one that mvn package leaves in a project from plugin:new.");
    }
    String header =
        manifest == null
            ? null
            : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
    String name = header == null ? "" : header.split(";", -1)[0].strip();
    if (!SYMBOLIC_NAME.matcher(name).matches()) {
      throw new InputException(
          file
              + " is a jar but not a bundle: its manifest has no valid Bundle-SymbolicName. Build it with bnd, as a project from plugin:new does.");
    }
    String version =
        Objects.requireNonNull(manifest).getMainAttributes().getValue(Constants.BUNDLE_VERSION);
    return new PluginJar(name, Objects.requireNonNullElse(version, "0.0.0").strip(), bytes);
  }
}
