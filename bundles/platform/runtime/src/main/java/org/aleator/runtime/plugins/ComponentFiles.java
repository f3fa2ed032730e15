package org.aleator.runtime.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;

/** The descriptions of a bundle's components, as far as they must be known before it starts. */
final class ComponentFiles {
  private static final Pattern COMPONENT = Pattern.compile("<(?:[\\w-]+:)?component[\\s>]");
  private static final Pattern REFERENCE = Pattern.compile("<(?:[\\w-]+:)?reference\\s[^>]*");
  private static final Pattern INTERFACE = Pattern.compile("interface\\s*=\\s*[\"']([\\w.$]+)");
  private static final Pattern TARGET = Pattern.compile("aleator\\.name=([^)]+)");

  private final List<String> texts = new ArrayList<>();
  private final List<String> unreadable = new ArrayList<>();

  /** A service that a component refers to, with the algorithm's name if its filter gives one. */
  record Reference(String type, Optional<String> name) {}

  ComponentFiles(Bundle bundle) {
    for (String entry :
        Objects.requireNonNullElse(bundle.getHeaders().get("Service-Component"), "")
            .split(",", -1)) {
      String path = entry.strip().replace("\"", "");
      if (!path.isEmpty()) {
        read(bundle, path);
      }
    }
  }

  private void read(Bundle bundle, String path) {
    int slash = path.lastIndexOf('/');
    Enumeration<URL> found =
        bundle.findEntries(
            slash < 1 ? "/" : path.substring(0, slash), path.substring(slash + 1), false);
    if (found == null && !path.contains("*")) {
      unreadable.add(path);
    }
    for (URL file : found == null ? List.<URL>of() : Collections.list(found)) {
      try (InputStream in = file.openStream()) {
        String text = new String(in.readAllBytes(), UTF_8).replaceAll("(?s)<!--.*?-->", "");
        texts.add(text);
        if (!COMPONENT.matcher(text).find()) {
          unreadable.add(path);
        }
      } catch (IOException e) {
        unreadable.add(path);
      }
    }
  }

  /** Why the files are not sound, given how many components Declarative Services found in them. */
  Optional<String> fault(int understood) {
    if (!unreadable.isEmpty()) {
      return Optional.of(
          "its manifest names "
              + unreadable.get(0)
              + ", which is missing or describes no component");
    }
    long declared =
        texts.stream().mapToLong(text -> COMPONENT.matcher(text).results().count()).sum();
    return understood >= declared
        ? Optional.empty()
        : Optional.of(
            "only "
                + understood
                + " of its "
                + declared
                + " components could be read, so a file that Service-Component names is corrupt. Build it again");
  }

  boolean isEmpty() {
    return texts.isEmpty();
  }

  List<Reference> references() {
    return texts.stream()
        .flatMap(text -> REFERENCE.matcher(text).results())
        .flatMap(
            tag ->
                first(INTERFACE, tag.group())
                    .map(type -> new Reference(type, first(TARGET, tag.group())))
                    .stream())
        .toList();
  }

  static Optional<String> first(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
  }
}
