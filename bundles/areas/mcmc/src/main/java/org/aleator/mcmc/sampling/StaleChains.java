package org.aleator.mcmc.sampling;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.Run;

/**
 * The chain files of an earlier run, which a pattern such as fit_*.csv would mix with a new run's.
 */
final class StaleChains {
  private StaleChains() {}

  /** Removes those beyond this run's chains that are provably Aleator's, and warns of any other. */
  static void clear(String file, int chains, Run run) {
    if (file.equals("-")) {
      return;
    }
    Path first = Path.of(StanCsv.fileOf(file, 1, 2));
    String name = String.valueOf(first.getFileName());
    int number = name.lastIndexOf("_1");
    Pattern sibling =
        Pattern.compile(
            Pattern.quote(name.substring(0, number + 1))
                + "([1-9]\\d{0,5})"
                + Pattern.quote(name.substring(Math.min(name.length(), number + 2))));
    SortedMap<Integer, Path> stale = new TreeMap<>();
    try (Stream<Path> files = Files.list(first.toAbsolutePath().resolveSibling("."))) {
      files.forEach(
          path -> {
            Matcher chain = sibling.matcher(String.valueOf(path.getFileName()));
            if (chain.matches() && (chains == 1 || Integer.parseInt(chain.group(1)) > chains)) {
              stale.put(Integer.parseInt(chain.group(1)), first.resolveSibling(chain.group()));
            }
          });
    } catch (IOException | UncheckedIOException e) {
      run.warn(
          "The folder of " + file + " cannot be listed, so it may hold chains of an earlier run.");
    }
    List<String> removed = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    // A run of one chain writes the plain name, and so replaces no part of a numbered set.
    stale.forEach(
        (chain, path) -> (chains > 1 && remove(path, chain) ? removed : kept).add(path.toString()));

    if (!removed.isEmpty()) {
      run.warn("Removed the chains that an earlier run left: " + String.join(", ", removed) + ".");
    }
    if (!kept.isEmpty()) {
      run.warn(
          "These files are not from this run, and could pass for its chains: "
              + String.join(", ", kept)
              + ".");
    }
  }

  private static boolean remove(Path path, int chain) {
    return StanCsv.isChain(path, chain) && path.toFile().delete();
  }
}
