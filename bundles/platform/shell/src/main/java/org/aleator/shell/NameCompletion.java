package org.aleator.shell;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Fields;
import org.aleator.internal.ConsoleValue;

/**
 * The names that may stand at a place of a line: of variables, fields, parts, kinds and algorithms.
 */
record NameCompletion(Platform platform, Session session) {
  private static final Pattern FIELD_PATH =
      Pattern.compile("(?:^|[({;|=]\\s*|^\\s+)\\$(\\w+)((?:\\s+[\\w.-]+)*)\\s+[\\w.-]*$");

  /** The variables that the user has set, each with its dollar. */
  List<String> variables() {
    return session.variables().stream()
        .filter(name -> name.matches("\\p{L}\\w*") && !name.matches("SCOPE|\\w+_COLORS"))
        .map(name -> "$" + name)
        .toList();
  }

  /**
   * If the line ends in a statement that starts with a result: the fields or the parts at that
   * path.
   */
  Optional<List<String>> fields(String upToCursor) {
    Matcher statement = FIELD_PATH.matcher(upToCursor);
    if (!statement.find() || !(session.get(statement.group(1)) instanceof ConsoleValue value)) {
      return Optional.empty();
    }
    try {
      Object at =
          statement.group(2).isEmpty()
              ? value
              : value._main(Arguments.words(statement.group(2)).toArray());
      if (at instanceof ConsoleValue inner) {
        return Optional.of(
            Stream.concat(inner.fieldNames().stream(), Stream.of("keys", "part")).toList());
      }
      return Optional.of(
          statement.group(2).strip().equals("part")
              ? value.asFields().tables().names()
              : List.of());
    } catch (InputException noSuchField) {
      return Optional.of(List.of());
    }
  }

  /** The parts of the results that the line names by variables. */
  List<String> parts(List<String> words) {
    return words.stream()
        .filter(word -> word.startsWith("$"))
        .flatMap(
            word ->
                session.get(word.substring(1)) instanceof ConsoleValue value
                    ? value.asFields().tables().names().stream()
                    : Stream.empty())
        .toList();
  }

  List<String> kinds() {
    return listed(Arguments.none(), "kind");
  }

  /** None, if there is no such kind. */
  List<String> algorithms(String kind) {
    return listed(Arguments.of("kind", kind), "name");
  }

  private List<String> listed(Arguments arguments, String field) {
    try {
      return platform.call("algo:list", arguments).fields().get("algorithms")
              instanceof List<?> rows
          ? rows.stream().map(row -> String.valueOf(((Fields) row).get(field))).distinct().toList()
          : List.of();
    } catch (InputException noSuchKind) {
      return List.of();
    }
  }
}
