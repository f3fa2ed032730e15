package org.aleator.model.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.ScriptParser;
import org.aleator.model.frontend.syntax.SourceText;

/**
 * The functions of containers that are written in the language itself. Each is parsed when it is
 * first called.
 */
public final class Prelude {
  private static final Map<String, List<String>> TEXTS =
      read("containers.stan", "multivariate.stan", "constraints.stan", "complex.stan");
  private static final Map<String, List<Routine>> PARSED = new ConcurrentHashMap<>();

  private Prelude() {}

  /** A function starts at the margin, and its other lines are indented or a closing brace. */
  private static Map<String, List<String>> read(String... files) {
    Map<String, List<String>> texts = new TreeMap<>();
    List<String> overloads = new ArrayList<>();
    for (String file : files) {
      for (String line : FunctionDefinition.linesOf(file)) {
        if (Character.isLetter(line.charAt(0))) {
          int bracket = line.indexOf('(', line.startsWith("tuple(") ? line.indexOf(')') : 0);
          overloads =
              texts.computeIfAbsent(
                  line.substring(line.lastIndexOf(' ', bracket) + 1, bracket),
                  name -> new ArrayList<>());
          overloads.add(line);
        } else if (!line.startsWith("//")) {
          overloads.set(overloads.size() - 1, overloads.get(overloads.size() - 1) + "\n" + line);
        }
      }
    }
    return texts;
  }

  static Set<String> names() {
    return TEXTS.keySet();
  }

  public static List<Routine> routines(String name) {
    List<String> texts = TEXTS.get(name);
    return texts == null
        ? List.of()
        : PARSED.computeIfAbsent(
            name,
            key ->
                texts.stream()
                    .map(text -> ScriptParser.function(new SourceText(text, SourceText.LIBRARY)))
                    .toList());
  }
}
