package org.aleator.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.internal.Invocation;
import org.jspecify.annotations.Nullable;

/**
 * A result, or part of one, in the console. Calling it with names reads a field: {@code ($fit
 * intervals bca 0)}. With {@code part} it gives a table: {@code ($fit part estimates)}.
 */
public final class ConsoleValue {
  private final Object whole;
  private final Invocation origin;

  ConsoleValue(Object resultOrFields, Invocation origin) {
    this.whole = resultOrFields;
    this.origin = origin;
  }

  /** What a command receives when it is passed this value. */
  Object unwrapped() {
    return whole;
  }

  Optional<Result<?>> result() {
    return whole instanceof Result<?> result ? Optional.of(result) : Optional.empty();
  }

  /** Whether the command has put its table on standard output, where nothing else may then go. */
  boolean wasPiped() {
    return origin.takesOutput();
  }

  Fields fields() {
    return whole instanceof Result<?> result ? result.fields() : Fields.of(whole);
  }

  /** The names of its fields. */
  List<String> keys() {
    return new ArrayList<>(fields().asMap().keySet());
  }

  /** Gogo calls the method of this name with the words of any call that matches no other method. */
  public @Nullable Object _main(Object[] path) {
    Fields fields = fields();
    if (path.length > 0 && "keys".equals(path[path.length - 1].toString())) {
      Object parent = path.length == 1 ? this : _main(Arrays.copyOf(path, path.length - 1));
      if (parent instanceof ConsoleValue inner && !inner.keys().contains("keys")) {
        return inner.keys();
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
    origin.show(fields(), text);
    return text.toString(UTF_8).stripTrailing();
  }
}
