package org.aleator.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * A result, or part of one, in the console. Calling it with names reads a field: {@code ($fit
 * intervals bca 0)}. With {@code part} it gives a table: {@code ($fit part estimates)}.
 *
 * <p>Gogo prefers a public method to a field of the same name, so none has a name that a field may.
 */
public final class ConsoleValue {
  private final Object whole;
  private final Invocation origin;

  /** From a result or its fields, and the command line that says how to show them. */
  public ConsoleValue(Object resultOrFields, Invocation origin) {
    this.whole = resultOrFields;
    this.origin = origin;
  }

  /**
   * What a command receives when it is passed a word of the console.
   *
   * @param closures converts the console's closures, and returns anything else as it is
   */
  public static Object forPlatform(Object word, UnaryOperator<Object> closures) {
    if (word instanceof ConsoleValue value) {
      return value.whole;
    }
    if (word instanceof List<?> items) {
      return items.stream().map(item -> item == null ? null : forPlatform(item, closures)).toList();
    }
    if (word instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> plain = new LinkedHashMap<>();
      map.forEach(
          (key, item) ->
              plain.put(
                  forPlatform(key, closures), item == null ? null : forPlatform(item, closures)));
      return plain;
    }
    return word instanceof CharSequence || word instanceof Path
        ? word.toString()
        : closures.apply(word);
  }

  /** What a command receives when it is passed this value. */
  public Object unwrapped() {
    return whole;
  }

  /** The result, unless this is only a part of one. */
  public Optional<Result<?>> asResult() {
    return whole instanceof Result<?> result ? Optional.of(result) : Optional.empty();
  }

  /** Whether the command has put its table on standard output, where nothing else may then go. */
  public boolean wasPiped() {
    return origin.takesOutput();
  }

  /** Its fields. */
  public Fields asFields() {
    return whole instanceof Result<?> result ? result.fields() : Fields.of(whole);
  }

  /** The names of its fields. */
  public List<String> fieldNames() {
    return new ArrayList<>(asFields().asMap().keySet());
  }

  /** Gogo calls the method of this name with the words of any call that matches no other method. */
  public @Nullable Object _main(Object[] path) {
    Fields fields = asFields();
    if (path.length > 0 && "keys".equals(path[path.length - 1].toString())) {
      Object parent = path.length == 1 ? this : _main(Arrays.copyOf(path, path.length - 1));
      if (parent instanceof ConsoleValue inner && !inner.fieldNames().contains("keys")) {
        return inner.fieldNames();
      }
    }
    if (path.length == 0
        || !"part".equals(path[0].toString())
        || fields.asMap().containsKey("part")) {
      return forGogo(fields.get(path));
    }
    if (path.length == 1) {
      return new ArrayList<>(fields.tables().names());
    }
    ConsoleValue table = new ConsoleValue(fields.tables().get(path[1].toString()), origin);
    return path.length == 2 ? table : table._main(Arrays.copyOfRange(path, 2, path.length));
  }

  /**
   * Gogo cannot call methods on the JDK's immutable collections, so lists are copied to plain ones.
   */
  private @Nullable Object forGogo(@Nullable Object field) {
    if (field instanceof double[] numbers) {
      return new ArrayList<>(Arrays.stream(numbers).boxed().toList());
    }
    if (field instanceof List<?> items) {
      return new ArrayList<>(items.stream().map(this::forGogo).toList());
    }
    return field instanceof Fields inner ? new ConsoleValue(inner, origin) : field;
  }

  @Override
  public String toString() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    origin.show(asFields(), text);
    return text.toString(UTF_8).stripTrailing();
  }
}
