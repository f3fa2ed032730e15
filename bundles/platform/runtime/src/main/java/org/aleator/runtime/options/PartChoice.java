package org.aleator.runtime.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.aleator.api.Arguments;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/**
 * Settles what {@code --part} means. It picks a table of a result that is given as data, if that
 * result has one of the name; otherwise, or when it is given again, a table of the command's own
 * result.
 *
 * @param arguments the arguments without {@code --part}, and with the picked table as the data
 * @param output the part of the command's own result, if one is picked
 * @param ofData the parts of the result given as data, if none of them was picked
 */
public record PartChoice(Arguments arguments, Optional<String> output, List<String> ofData) {
  /** The option's name. */
  public static final String OPTION = "part";

  /** The option, declared for the help. */
  record Declaration(
      @Option("A named table: of the result given as --data, or else of this command's result")
          List<String> part) {}

  /** For a command whose options are this record. */
  public static PartChoice of(Class<?> type, Arguments given, Run run) {
    if (given.get(OPTION).contains(Words.Bare.PRESENT)) {
      throw new InputException("--part needs the name of a table, such as estimates.");
    }
    List<String> names = given.get(OPTION).stream().map(Object::toString).toList();
    Arguments arguments = given.without(OPTION);
    int taken = 0;
    for (Declared option : Declared.allOf(type, null)) {
      List<Object> values = arguments.get(option.name());
      if (option.name().equals("data") && values.size() == 1 && !names.isEmpty()) {
        List<Fields> results = resultsIn(values.get(0), run);
        String name = names.get(0);
        if (!results.isEmpty() && (names.size() > 1 || has(results.get(0), name))) {
          List<Table> tables = results.stream().map(result -> table(result, name)).toList();
          arguments =
              arguments.with("data", values.get(0) instanceof List ? tables : tables.get(0));
          taken = 1;
        } else if (!results.isEmpty()) {
          return new PartChoice(arguments, Optional.of(name), results.get(0).tables().names());
        }
      }
    }
    if (names.size() > taken + 1) {
      throw new InputException(
          "--part is given "
              + names.size()
              + " times. It picks one table of a result given as --data, and one of the output.");
    }
    return new PartChoice(arguments, names.stream().skip(taken).findFirst(), List.of());
  }

  /** Refuses, before any work, a part that is neither the data's nor among those offered. */
  public void requireAmong(String command, List<String> offered) {
    if (output.isPresent() && !offered.contains(output.get())) {
      throw new InputException(
          command
              + " has no part \""
              + output.get()
              + "\". It has: "
              + String.join(", ", offered)
              + "."
              + (ofData.isEmpty()
                  ? ""
                  : " The result given as --data has: " + String.join(", ", ofData) + "."));
    }
  }

  private static boolean has(Fields result, String name) {
    return result.tables().names().contains(name);
  }

  private static Table table(Fields result, String name) {
    if (result.asMap().get("status") instanceof String status && !status.equals("ok")) {
      throw new InputException(
          "--data was given a result that is " + status + ", and holds no valid answer.");
    }
    return result.tables().get(name);
  }

  /** The result that a value is or names, or those that it lists. A plain table is none. */
  private static List<Fields> resultsIn(Object value, Run run) {
    if (value instanceof Result<?> result) {
      return result.partial().orElse(null) instanceof Table ? List.of() : List.of(result.fields());
    }
    if (value instanceof List<?> items && items.stream().allMatch(Result.class::isInstance)) {
      return items.stream().map(item -> ((Result<?>) item).fields()).toList();
    }
    if ((value instanceof String || value instanceof Path) && isJson(value.toString(), run)) {
      Fields document =
          (Fields) run.use(Converter.class, "document").convert(value.toString(), run);
      return document.asMap().containsKey("provenance") && !has(document, "table")
          ? List.of(document)
          : List.of();
    }
    return List.of();
  }

  private static boolean isJson(String file, Run run) {
    if (!file.equals("-")) {
      return file.toLowerCase(Locale.ROOT).endsWith(".json");
    }
    try (InputStream in = run.open(file)) {
      return in.read() == '{';
    } catch (IOException e) {
      throw new InputException("Cannot read the standard input: " + e.getMessage(), e);
    }
  }

  /** The result with only the named table as its answer. */
  public static Result<?> narrowed(Result<?> result, String name) {
    if (result.partial().isEmpty()) {
      return result;
    }
    Tables all = result.tables();
    if (result.status() != Status.OK && !all.names().contains(name)) {
      return result;
    }
    Tables one = all.only(name);
    Table table = one.get(name);
    return new Result<>(
        result.status(), table, new Picked(table, one), result.warnings(), result.provenance());
  }

  private record Picked(@Inline Table table, @Unlisted Tables tables) implements Tabulated {}
}
