package org.aleator.features;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the build found out about the bundles, so that a host can start only those it needs.
 *
 * @param exports the API's packages, which the host shares with the bundles
 * @param bundles each bundle by its symbolic name
 * @param offers for each kind and algorithm, the symbolic name of its bundle
 */
public record Index(
    String exports, Map<String, Entry> bundles, Map<String, Map<String, String>> offers) {
  /**
   * The folder of the bundles' jars among the resources. It is no package, so that on the module
   * path they may lie in another module than this class.
   */
  public static final String JARS = "aleator-bundles";

  /** The name of the resource. */
  static final String RESOURCE = "index.tsv";

  /**
   * A bundle.
   *
   * @param file the name of its jar
   * @param imports the bundles that it is wired to
   * @param uses the bundles whose services it may need
   */
  public record Entry(String file, List<String> imports, List<String> uses) {}

  /** The index in this jar. */
  public static Index read() {
    try (InputStream in =
        Objects.requireNonNull(
            Index.class.getResourceAsStream(RESOURCE),
            "The index of bundles has not been built.")) {
      String[] lines = new String(in.readAllBytes(), UTF_8).split("\n", -1);
      Index index = new Index(lines[0], new TreeMap<>(), new TreeMap<>());
      for (int i = 1; i < lines.length - 1; i++) {
        String[] cells = lines[i].split("\t", -1);
        if (cells[0].equals("bundle")) {
          index.bundles.put(cells[1], new Entry(cells[2], words(cells[3]), words(cells[4])));
        } else {
          index.offer(cells[1], cells[2], cells[3]);
        }
      }
      return index;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> words(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(" ", -1));
  }

  void offer(String kind, String name, String bundle) {
    offers.putIfAbsent(kind, new TreeMap<>());
    String rival = Objects.requireNonNull(offers.get(kind)).put(name, bundle);
    if (rival != null) {
      throw new IllegalStateException(
          "Both " + rival + " and " + bundle + " have a " + kind + " named " + name);
    }
  }

  String text() {
    StringBuilder text = new StringBuilder(exports).append('\n');
    bundles.forEach(
        (name, entry) ->
            text.append(
                    String.join(
                        "\t",
                        "bundle",
                        name,
                        entry.file,
                        String.join(" ", entry.imports),
                        String.join(" ", entry.uses)))
                .append('\n'));
    offers.forEach(
        (kind, names) ->
            names.forEach(
                (name, bundle) ->
                    text.append(String.join("\t", "offer", kind, name, bundle)).append('\n')));
    return text.toString();
  }

  /** The named bundle. */
  public Entry entry(String bundle) {
    return Objects.requireNonNull(bundles.get(bundle), bundle);
  }

  /** Adds the bundle and all that it is wired to, directly or not. */
  public void addWithImports(String bundle, Set<String> all) {
    if (all.add(bundle)) {
      for (String other : entry(bundle).imports) {
        addWithImports(other, all);
      }
    }
  }

  /**
   * A feature for each bundle that offers algorithms: it, those whose services it uses, and their
   * libraries.
   */
  public Map<String, List<String>> features() {
    Map<String, List<String>> features = new TreeMap<>();
    for (String bundle :
        offers.values().stream().flatMap(names -> names.values().stream()).distinct().toList()) {
      Set<String> members = new TreeSet<>();
      Deque<String> open = new ArrayDeque<>(List.of(bundle, Container.RUNTIME));
      while (!open.isEmpty()) {
        String next = open.pop();
        open.addAll(members.contains(next) ? List.of() : entry(next).uses);
        addWithImports(next, members);
      }
      features.put(bundle.substring("org.".length()).replace('.', '-'), List.copyOf(members));
    }
    features.put(
        "aleator", features.values().stream().flatMap(List::stream).distinct().sorted().toList());
    return features;
  }
}
