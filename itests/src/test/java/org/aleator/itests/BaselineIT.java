package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The API against that of the last release, by bnd's rules. The release's tree is kept as text;
 * -Drewrite replaces it.
 */
class BaselineIT {
  private static final Path BASELINE = Path.of("config/api-baseline.txt");
  private static final DiffPluginImpl DIFFER = new DiffPluginImpl();

  private static Tree.Data current() throws Exception {
    try (Jar api = new Jar(Launcher.UNPACKED.resolve("lib/aleator-api.jar").toFile());
        Jar embed = new Jar(Launcher.UNPACKED.resolve("lib/aleator-embed.jar").toFile())) {
      Manifest manifest = new Manifest(api.getManifest());
      manifest
          .getMainAttributes()
          .putValue(
              "Export-Package",
              manifest.getMainAttributes().getValue("Export-Package")
                  + ",org.aleator.embed;version=1.0.0");
      api.addAll(embed);
      api.setManifest(manifest);
      return DIFFER.tree(api).get("<api>").serialize();
    }
  }

  private static Stream<String> lines(Tree.Data node, int depth) {
    String line =
        " ".repeat(depth)
            + String.join("\t", node.type.name(), node.name, node.add.name(), node.rem.name());
    if (node.name.equals("org.aleator.internal")) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(line), Arrays.stream(node.children).flatMap(child -> lines(child, depth + 1)));
  }

  private static Tree.Data parse(Deque<String> lines, int depth) {
    String[] cells = lines.pop().substring(depth).split("\t", -1);
    Tree.Data node = new Tree.Data();
    node.type = Type.valueOf(cells[0]);
    node.name = cells[1];
    node.add = Delta.valueOf(cells[2]);
    node.rem = Delta.valueOf(cells[3]);
    List<Tree.Data> children = new ArrayList<>();
    while (!lines.isEmpty() && lines.peek().startsWith(" ".repeat(depth + 1))) {
      children.add(parse(lines, depth + 1));
    }
    node.children = children.toArray(Tree.Data[]::new);
    return node;
  }

  /** Each package that breaks a program of the release, or has grown without a new version. */
  private static List<String> faults(Tree.Data now, List<String> released) throws Exception {
    List<String> faults = new ArrayList<>();
    for (Diff api :
        DIFFER
            .deserialize(now)
            .diff(DIFFER.deserialize(parse(new ArrayDeque<>(released), 0)))
            .getChildren()) {
      if (api.getType() != Type.PACKAGE || api.getName().equals("org.aleator.internal")) {
        continue;
      }
      List<? extends Diff> changes =
          api.getChildren().stream()
              .filter(
                  part ->
                      part.getDelta().compareTo(Delta.MINOR) >= 0 && part.getType() != Type.VERSION)
              .toList();
      boolean versioned =
          api.getChildren().stream()
                  .anyMatch(
                      part -> part.getType() == Type.VERSION && part.getDelta() == Delta.ADDED)
              || api.getName().equals("org.aleator.embed");
      if (api.getDelta() == Delta.REMOVED || api.getDelta() == Delta.MAJOR) {
        faults.add(api.getName() + " breaks: " + changes.stream().map(Diff::getName).toList());
      } else if (api.getDelta() == Delta.MINOR && !versioned) {
        faults.add(
            api.getName()
                + " needs a higher @Version, for "
                + changes.stream().map(Diff::getName).toList());
      }
    }
    return faults;
  }

  @Test
  void theApiOnlyGrows() throws Exception {
    if (System.getProperty("rewrite") != null) {
      Files.write(BASELINE, lines(current(), 0).toList());
    }
    assertThat(faults(current(), Files.readAllLines(BASELINE))).isEmpty();
  }

  @Test
  void aRenamedMethodWouldFail() throws Exception {
    List<String> released =
        lines(current(), 0).map(line -> line.replace("\tcheckpoint()", "\tpoll()")).toList();
    assertThat(faults(current(), released))
        .containsExactly("org.aleator.api breaks: [org.aleator.api.Run]");
  }
}
