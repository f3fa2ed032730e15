package org.aleator.features;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The index's features as a Karaf features file. Karaf has its own console, so there {@code
 * aleator-shell} is the bundle that puts the commands in it.
 */
final class KarafFeatures {
  private static final String SHELL = "aleator-shell";
  private static final Pattern COORDINATES =
      Pattern.compile("([\\w.-]+):([\\w.-]+):jar:([\\w.-]+):");

  private final Index index;
  private final Map<String, String> urls = new HashMap<>();
  private String version = "";

  /** From the index, and Maven's list of the bundles' coordinates. */
  KarafFeatures(Index index, String dependencies) {
    this.index = index;
    COORDINATES
        .matcher(dependencies)
        .results()
        .forEach(
            jar -> {
              urls.put(
                  jar.group(2) + "-" + jar.group(3) + ".jar",
                  "mvn:" + jar.group(1) + "/" + jar.group(2) + "/" + jar.group(3));
              version = jar.group(2).equals("aleator-api") ? jar.group(3) : version;
            });
  }

  String xml() {
    Map<String, List<String>> features = new TreeMap<>(index.features());
    features.keySet().removeAll(Set.of("aleator", SHELL, "aleator-runtime"));
    Set<String> components = new TreeSet<>();
    index.addWithImports(Container.COMPONENTS, components);
    // Every command reads its options and writes its result through these.
    List<String> core =
        Stream.of("aleator-data", "aleator-report")
            .flatMap(name -> features.getOrDefault(name, List.of()).stream())
            .toList();
    features.put("aleator", features.values().stream().flatMap(List::stream).toList());
    features.put(SHELL, List.of());
    StringBuilder xml =
        new StringBuilder(
            "<features name=\"aleator-"
                + version
                + "\" xmlns=\"http://karaf.apache.org/xmlns/features/v1.6.0\">\n");
    features.forEach(
        (name, bundles) -> {
          xml.append("  <feature name=\"")
              .append(name)
              .append("\" version=\"")
              .append(version)
              .append("\">\n");
          xml.append("    <bundle>mvn:org.aleator/aleator-api/")
              .append(version)
              .append("</bundle>\n");
          Stream.of(components, core, bundles)
              .flatMap(Collection::stream)
              .distinct()
              .sorted()
              .forEach(
                  bundle ->
                      xml.append(
                              components.contains(bundle)
                                  ? "    <bundle dependency=\"true\">"
                                  : "    <bundle>")
                          .append(
                              Objects.requireNonNull(urls.get(index.entry(bundle).file()), bundle))
                          .append("</bundle>\n"));
          if (name.equals(SHELL)) {
            xml.append("    <feature>shell</feature>\n    <bundle>mvn:org.aleator/aleator-karaf/")
                .append(version)
                .append("</bundle>\n");
          }
          xml.append("  </feature>\n");
        });
    return xml.append("</features>\n").toString();
  }
}
